package io.github.robustness.internal.feature.input.message;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is wrong with a value. It does not say which value.
 *
 * @param allowed the values that would be accepted, if they can be listed
 * @param line where the parser stopped, counted from 1 like the column; both are 0 unless the error is one of syntax
 */
public record ValueError(String code, LazyMessage message, List<Object> allowed, int line, int column) {

    public static final ValueError REQUIRED = new ValueError("required", MessageCode.REQUIRED.with());
    public static final ValueError UNKNOWN = new ValueError("unknown", MessageCode.UNKNOWN.with());
    public static final ValueError INVALID = mismatch(MessageCode.INVALID.with());

    private static final String TYPE_MISMATCH = "typeMismatch";
    private static final int ALLOWED_LIMIT = 50;

    public ValueError(String code, LazyMessage message) {
        this(code, message, List.of(), 0, 0);
    }

    public static ValueError mismatch(LazyMessage message) {
        return new ValueError(TYPE_MISMATCH, message);
    }

    public static ValueError malformed(MessageCode message) {
        return new ValueError("malformed", message.with());
    }

    public static ValueError oneOf(Collection<?> values) {
        if (values.isEmpty()) {
            return INVALID;
        }
        List<Object> allowed =
                values.stream().limit(ALLOWED_LIMIT).map(Object.class::cast).toList();
        String text = allowed.stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ", "", values.size() > ALLOWED_LIMIT ? ", …" : ""));
        return new ValueError(TYPE_MISMATCH, MessageCode.ONE_OF.with(text), allowed, 0, 0);
    }

    /** Adds the parser's position to the message, unless the parser did not know it. */
    public ValueError withPosition(int line, int column) {
        return line < 1 || column < 1
                ? this
                : new ValueError(code, MessageCode.POSITION.with(message, line, column), allowed, line, column);
    }

    public ValueError withMessage(LazyMessage other) {
        return new ValueError(code, other, allowed, line, column);
    }

    /** Gives the message a subject, so that "must be an integer" becomes "the key must be an integer". */
    public ValueError withSubject(MessageCode subject) {
        return withMessage(subject.with(message));
    }

    /** The error for a value that was not sent at all. It still lists the allowed values. */
    public ValueError asMissing() {
        return new ValueError(REQUIRED.code, allowed.isEmpty() ? REQUIRED.message : message, allowed, 0, 0);
    }
}
