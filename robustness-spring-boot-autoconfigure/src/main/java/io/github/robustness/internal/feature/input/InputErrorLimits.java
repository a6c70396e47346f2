package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.model.InputErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Sorts errors, and lists as many as make a reply of modest size. */
final class InputErrorLimits {
    private static final int COUNT_LIMIT = 100;
    private static final int BYTE_LIMIT = 32_000;

    /** What a member costs beside its value, in XML, the wordiest format. */
    private static final int MEMBER_BYTES = 20;

    /** What a character costs at most, once it is escaped. */
    private static final int ESCAPE_BYTES = 6;

    private static final Messages UNTRANSLATED = new Messages(null);

    private InputErrorLimits() {}

    static InputErrors of(List<LocatedError> all, Messages messages) {
        List<LocatedError> sorted = new ArrayList<>(all);
        // A validator's order differs from run to run.
        sorted.sort(Comparator.comparing(LocatedError::field)
                .thenComparing(error -> error.complaint().code())
                .thenComparing(error -> error.complaint().message().in(UNTRANSLATED)));
        List<Map<String, Object>> listed = new ArrayList<>();
        int bytes = 0;
        for (LocatedError error : sorted.subList(0, Math.min(sorted.size(), COUNT_LIMIT))) {
            Map<String, Object> members = error.members(messages);
            bytes += bytesOf(members.values());
            if (bytes > BYTE_LIMIT && !listed.isEmpty()) {
                break;
            }
            listed.add(members);
        }
        return new InputErrors(listed, all.size() - listed.size());
    }

    private static int bytesOf(Collection<?> values) {
        int bytes = 0;
        for (Object value : values) {
            bytes += MEMBER_BYTES + (value instanceof Collection<?> many ? bytesOf(many) : bytesOf(value.toString()));
        }
        return bytes;
    }

    private static int bytesOf(String text) {
        int bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = (c >= ' ' && c <= '~' && "\"'&<>\\".indexOf(c) < 0);
            bytes += plain ? 1 : Character.isLetter(c) ? 3 : ESCAPE_BYTES;
        }
        return bytes;
    }
}
