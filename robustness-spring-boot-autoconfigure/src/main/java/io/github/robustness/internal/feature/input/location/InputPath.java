package io.github.robustness.internal.feature.input.location;

import io.github.robustness.internal.engine.Text;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.web.util.UriUtils;

/** The steps from the root of a body or a form to one value, in the names that the caller uses. */
public record InputPath(List<PathStep> steps) {

    /** The whole body or form. */
    public static final InputPath ROOT = new InputPath(List.of());

    private static final int KEY_LIMIT = 256;
    private static final int POINTER_LIMIT = 4096;

    /**
     * Writes the path like {@code items[2].unit_price}.
     *
     * @param prefix the name of the parameter or part that the path starts in; may be empty
     */
    public String toField(String prefix) {
        StringBuilder field = new StringBuilder(Text.cut(prefix, KEY_LIMIT));
        for (int i = 0; i < steps.size() && field.length() <= Text.HEADER_LIMIT; i++) {
            PathStep step = steps.get(i);
            String text = Text.cut(step.text(), KEY_LIMIT);
            if (step.isName()) {
                field.append(field.isEmpty() ? "" : ".").append(text);
            } else {
                field.append('[').append(text).append(']');
            }
        }
        return Text.cut(field.toString(), Text.HEADER_LIMIT);
    }

    /**
     * Writes the path as a JSON Pointer (RFC 6901) in a URI fragment. The pointer stops early, at an enclosing value,
     * if an element's index is unknown or if it would be too long.
     */
    String toPointer() {
        StringBuilder pointer = new StringBuilder("#");
        for (PathStep step : steps) {
            String token = Text.cut(step.text(), KEY_LIMIT).replace("~", "~0").replace("/", "~1");
            String encoded = UriUtils.encodeFragment(token, StandardCharsets.UTF_8);
            if (step.kind() == PathStep.Kind.UNKNOWN_ELEMENT || pointer.length() + encoded.length() >= POINTER_LIMIT) {
                break;
            }
            pointer.append('/').append(encoded);
        }
        return pointer.toString();
    }
}
