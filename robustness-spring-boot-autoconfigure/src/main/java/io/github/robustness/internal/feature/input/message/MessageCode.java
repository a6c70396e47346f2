package io.github.robustness.internal.feature.input.message;

import java.util.Arrays;
import java.util.Locale;

/**
 * Every message that this feature writes, with its English text. An application translates one under its code: that of
 * {@code DATE_TIME} is {@code robustness.input.date-time}.
 */
public enum MessageCode {
    REQUIRED("is required"),
    UNKNOWN("is not expected here"),
    INVALID("is not a valid value"),
    ONE_OF("must be one of: {0}"),
    KEY("the key {0}"),
    INDEX("the index {0}"),
    CONTENT_TYPE("the content type {0}"),
    VERSION("the API version {0}"),

    STRING("must be a string"),
    CHARACTER("must be a single character"),
    NUMBER("must be a number"),
    INTEGER("must be an integer"),
    RANGE("must be an integer from {0} to {1}"),
    BOOLEAN("must be true or false"),
    ARRAY("must be an array"),
    OBJECT("must be an object"),
    UUID("must be a UUID"),
    URI("must be a URI"),
    BASE64("must be a string in Base64"),
    DATE("must be a date"),
    TIME("must be a time"),
    DATE_TIME("must be a date and time"),
    DURATION("must be a duration"),
    MONTH("must be a year and month"),
    TIME_ZONE("must be a time zone"),
    CURRENCY("must be a currency code"),
    EXAMPLE("{0}, such as {1}"),
    PATTERN("{0} in the form {1}"),

    MALFORMED("is not well-formed"),
    TRUNCATED("ends too early"),
    TRAILING("goes on after its end"),
    DUPLICATE("is given twice"),
    TOO_DEEP("is nested too deeply"),
    TOO_LARGE("is too large"),
    POSITION("{0} at line {1}, column {2}");

    private final String code =
            "robustness.input." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String english;

    MessageCode(String english) {
        this.english = english;
    }

    public String english() {
        return english;
    }

    public String code() {
        return code;
    }

    /** Fills in the arguments. One that is itself a {@link LazyMessage} is translated first. */
    public LazyMessage with(Object... arguments) {
        return messages -> {
            String[] texts = new String[arguments.length];
            Arrays.setAll(
                    texts,
                    i -> arguments[i] instanceof LazyMessage it ? it.resolve(messages) : arguments[i].toString());
            try {
                return messages.lookUp(code, texts).orElseGet(() -> inEnglish(texts));
            } catch (IllegalArgumentException e) {
                return inEnglish(texts); // The translation is no valid MessageFormat.
            }
        };
    }

    private String inEnglish(String[] arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int i = 0; i < arguments.length; i++) {
            int at = english.indexOf('{', from);
            text.append(english, from, at).append(arguments[i]);
            from = at + "{0}".length();
        }
        return text.append(english, from, english.length()).toString();
    }
}
