package io.github.robustness.internal.feature.input.message;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is wrong with a value, wherever it is.
 *
 * @param line counted from 1, as is the column; 0 where there is none
 */
public record ValueError(String code, LazyMessage message, List<Object> allowed, int line, int column) {
    static final String TYPE_MISMATCH = "typeMismatch";
    public static final ValueError REQUIRED = new ValueError("required", MessageCode.REQUIRED.with());
    public static final ValueError UNKNOWN = new ValueError("unknown", MessageCode.UNKNOWN.with());
    public static final ValueError INVALID = mismatch(MessageCode.INVALID.with());

    private static final int ALLOWED_LIMIT = 50;

    public ValueError(String code, LazyMessage message) {
        this(code, message, List.of(), 0, 0);
    }

    public static ValueError mismatch(LazyMessage message) {
        return new ValueError(TYPE_MISMATCH, message);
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

    public static ValueError malformed(MessageCode phrase) {
        return new ValueError("malformed", phrase.with());
    }

    public ValueError at(int line, int column) {
        return line < 1 || column < 1
                ? this
                : new ValueError(code, MessageCode.POSITION.with(message, line, column), allowed, line, column);
    }

    public ValueError saying(LazyMessage other) {
        return new ValueError(code, other, allowed, line, column);
    }

    /** The same, for a value that is not there at all. */
    public ValueError missing() {
        return new ValueError(REQUIRED.code, allowed.isEmpty() ? REQUIRED.message : message, allowed, 0, 0);
    }
}
