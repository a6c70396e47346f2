package io.github.robustness.internal.feature.input.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a mapper gave up. "The value" is that of its {@link ReadFailure}. */
public enum ReadFailureKind {
    SYNTAX,
    TRUNCATED("Unexpected end-of-input"),
    TRAILING("Trailing token"),
    DUPLICATE("Duplicate "),
    TOO_DEEP("Document nesting depth"),
    TOO_LARGE,
    EMPTY("No content to map"),
    /** The subtype's name is missing, or is the value and unknown. */
    SUBTYPE("Missing external type id"),
    MISSING("Missing required creator", "Missing creator", "Missing property", "Instantiation of"),
    /** A null, or no value, where there cannot be one. */
    NULL("Cannot map `null`", "Cannot coerce `null`", "Null value for creator", "Invalid `null`"),
    UNKNOWN_MEMBER,
    KEY("Cannot deserialize Map key"),
    RANGE("Numeric value"),
    /** The value is of another kind than the type takes. */
    MISMATCH("Current token"),
    /** The application's own code threw; the value is what it threw. */
    REJECTED;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> openings;

    ReadFailureKind(String... openings) {
        this.openings = List.of(openings);
    }

    /** Many reasons share one exception class. A message opens with JacksonAdapter's words, never with the client's. */
    public static ReadFailureKind of(@Nullable String message, ReadFailureKind otherwise) {
        for (ReadFailureKind reason : values()) {
            for (String opening : reason.openings) {
                if (message != null && message.startsWith(opening)) {
                    return reason;
                }
            }
        }
        return otherwise;
    }
}
