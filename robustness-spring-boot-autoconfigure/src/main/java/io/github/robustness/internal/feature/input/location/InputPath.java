package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.engine.Text;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.web.util.UriUtils;

/** Where an error is, in the caller's own names. */
public record InputPath(List<PathStep> steps) {
    public static final InputPath WHOLE = new InputPath(List.of());

    private static final int KEY_LIMIT = 256;
    private static final int POINTER_LIMIT = 4096;

    /** As in {@code items[2].unit_price}, after the name of the parameter or part, if it has one. */
    public String field(String prefix) {
        StringBuilder field = new StringBuilder(Text.cut(prefix, KEY_LIMIT));
        for (int i = 0; i < steps.size() && field.length() <= Text.HEADER_LIMIT; i++) {
            PathStep step = steps.get(i);
            String text = Text.cut(step.text(), KEY_LIMIT);
            if (step.kind() == PathStep.Kind.NAME) {
                field.append(field.isEmpty() ? "" : ".").append(text);
            } else {
                field.append('[').append(text).append(']');
            }
        }
        return Text.cut(field.toString(), Text.HEADER_LIMIT);
    }

    /** RFC 6901, as a fragment. Where it cannot go on, it ends at the value around the place. */
    String pointer() {
        StringBuilder pointer = new StringBuilder("#");
        for (PathStep step : steps) {
            String token = Text.cut(step.text(), KEY_LIMIT).replace("~", "~0").replace("/", "~1");
            String encoded = UriUtils.encodeFragment(token, StandardCharsets.UTF_8);
            if (step.kind() == PathStep.Kind.SOME_ELEMENT || pointer.length() + encoded.length() >= POINTER_LIMIT) {
                break;
            }
            pointer.append('/').append(encoded);
        }
        return pointer.toString();
    }
}
