package io.github.robustness.internal.feature.input;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is wrong with a value, wherever it is.
 *
 * @param line counted from 1, as is the column; 0 where there is none
 */
record Complaint(String code, Wording message, List<Object> allowed, int line, int column) {
    static final String TYPE_MISMATCH = "typeMismatch";
    static final Complaint REQUIRED = new Complaint("required", Phrase.REQUIRED.with());
    static final Complaint UNKNOWN = new Complaint("unknown", Phrase.UNKNOWN.with());
    static final Complaint INVALID = mismatch(Phrase.INVALID.with());

    private static final int ALLOWED_LIMIT = 50;

    Complaint(String code, Wording message) {
        this(code, message, List.of(), 0, 0);
    }

    static Complaint mismatch(Wording message) {
        return new Complaint(TYPE_MISMATCH, message);
    }

    static Complaint oneOf(Collection<?> values) {
        if (values.isEmpty()) {
            return INVALID;
        }
        List<Object> allowed =
                values.stream().limit(ALLOWED_LIMIT).map(Object.class::cast).toList();
        String text = allowed.stream()
                .map(Object::toString)
                .collect(Collectors.joining(", ", "", values.size() > ALLOWED_LIMIT ? ", …" : ""));
        return new Complaint(TYPE_MISMATCH, Phrase.ONE_OF.with(text), allowed, 0, 0);
    }

    static Complaint malformed(Phrase phrase) {
        return new Complaint("malformed", phrase.with());
    }

    Complaint at(int line, int column) {
        return line < 1 || column < 1
                ? this
                : new Complaint(code, Phrase.POSITION.with(message, line, column), allowed, line, column);
    }

    Complaint saying(Wording other) {
        return new Complaint(code, other, allowed, line, column);
    }

    /** The same, for a value that is not there at all. */
    Complaint missing() {
        return new Complaint(REQUIRED.code, allowed.isEmpty() ? REQUIRED.message : message, allowed, 0, 0);
    }
}
