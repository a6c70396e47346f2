package io.github.robustness.internal.feature.input.json;

/** Why a mapper could not read a document. */
public enum ReadFailureKind {
    SYNTAX,
    /** The document ends in the middle of a value. */
    TRUNCATED,
    /** More text follows the end of the document. */
    TRAILING,
    /** An object has the same name twice. */
    DUPLICATE,
    TOO_DEEP,
    /** A string, a number or the document is longer than the parser's limit. */
    TOO_LARGE,
    /** The document is empty, or only white space. */
    EMPTY,
    /** The name of a subtype is missing or unknown. An unknown name is in {@link ReadFailure#value()}. */
    SUBTYPE,
    /** A required property is absent. */
    MISSING,
    /** A property that cannot be null is null or absent. */
    NULL,
    UNKNOWN_PROPERTY,
    /** A map's key cannot be converted. The key is in {@link ReadFailure#value()}. */
    KEY,
    /** A number does not fit its type. */
    RANGE,
    /** A value is of the wrong kind, such as a string where a number belongs. */
    MISMATCH,
    /** A constructor, setter or deserializer threw. Its exception is in {@link ReadFailure#value()}. */
    THROWN
}
