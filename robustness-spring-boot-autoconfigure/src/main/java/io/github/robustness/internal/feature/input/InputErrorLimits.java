package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.model.InputErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Sorts the errors, and lists only as many as fit a reply of modest size. */
final class InputErrorLimits {
    private static final int COUNT_LIMIT = 100;
    private static final int BYTE_LIMIT = 32_000;

    /** The bytes that a member needs besides its value. This is the figure for XML, the longest format. */
    private static final int MEMBER_BYTES = 20;

    /** The most bytes that one character needs when it is escaped. */
    private static final int ESCAPE_BYTES = 6;

    private static final Messages UNTRANSLATED = new Messages(null);

    private InputErrorLimits() {}

    static InputErrors sortAndLimit(List<LocatedError> all, Messages messages) {
        List<LocatedError> sorted = new ArrayList<>(all);
        // A validator's order differs from run to run, and the reply should not.
        sorted.sort(Comparator.comparing(LocatedError::field)
                .thenComparing(it -> it.error().code())
                .thenComparing(it -> it.error().message().resolve(UNTRANSLATED)));
        List<Map<String, Object>> listed = new ArrayList<>();
        int bytes = 0;
        for (LocatedError error : sorted.subList(0, Math.min(sorted.size(), COUNT_LIMIT))) {
            Map<String, Object> members = error.toMembers(messages);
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
