package io.github.robustness.internal.feature.input.library;

import io.github.robustness.internal.engine.Causes;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Reads the name of the null value from the exception of a failed null check. Only the message has that name. Each
 * wording names the versions in which it was seen, and the test that fails if it changes.
 */
public final class NullCheckMessages {

    /** Kotlin 1.9 and 2.4; {@code KotlinTest}. A generated setter calls its parameter {@code <set-?>}. */
    private static final Pattern KOTLIN = Pattern.compile(
            "Parameter specified as non-null is null: method \\S*\\.(?<method>[^.\\s]+), parameter (?<parameter>\\S+)");

    /** Lombok 1.18; {@code LombokTest}. Its {@code lombok.nonNull.exceptionType} changes only the exception's class. */
    private static final String LOMBOK = " is marked non-null but is null";

    private NullCheckMessages() {}

    /**
     * Returns the Java name of what was null, or null if the exception is no null check. By convention, the message
     * given to {@code Objects.requireNonNull} starts with the name. That is only a guess, so the caller must check that
     * the result is the name of a property.
     */
    public static @Nullable String nameIn(@Nullable Throwable exception) {
        String message = exception == null ? null : Causes.messageOf(exception);
        if (message == null) {
            return null;
        }
        String kotlinName = kotlinNameIn(message);
        if (kotlinName != null) {
            return kotlinName;
        }
        if (exception instanceof NullPointerException || message.endsWith(LOMBOK)) {
            int space = message.indexOf(' ');
            return space < 0 ? message : message.substring(0, space);
        }
        return null;
    }

    /**
     * Returns the name of the constructor's parameter, or of the setter's property. Returns null for any other text.
     */
    public static @Nullable String kotlinNameIn(@Nullable String message) {
        Matcher kotlin = KOTLIN.matcher(Objects.requireNonNullElse(message, ""));
        if (!kotlin.matches()) {
            return null;
        }
        String method = KotlinTypes.withoutMangling(kotlin.group("method"));
        return method.startsWith("set")
                ? StringUtils.uncapitalize(method.substring("set".length()))
                : kotlin.group("parameter");
    }
}
