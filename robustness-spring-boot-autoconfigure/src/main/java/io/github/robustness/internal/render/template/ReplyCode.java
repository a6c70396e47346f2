package io.github.robustness.internal.render.template;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code {code}}. It is text, except that outside quotes in JSON a plain integer is written as a number.
 */
public record ReplyCode(String text) {

    /** A code with a leading zero, such as 007, would lose it as a number. One of 19 digits might not fit a long. */
    private static final Pattern PLAIN_INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,17}");

    static @Nullable ReplyCode of(@Nullable String text) {
        return text == null || text.isEmpty() ? null : new ReplyCode(text);
    }

    public boolean isPlainInteger() {
        return PLAIN_INTEGER.matcher(text).matches();
    }

    @Override
    public String toString() {
        return text;
    }
}
