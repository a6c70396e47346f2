package io.github.robustness.internal.feature.input.library;

import org.jspecify.annotations.Nullable;

/** Reads the name out of a null check's message, as Kotlin, Lombok and {@code requireNonNull} write it. */
public final class NullCheckMessages {
    public static final String KOTLIN = "Parameter specified as non-null is null";

    private NullCheckMessages() {}

    /** Returns a word that may be no name at all. */
    public static String nameIn(@Nullable String message) {
        if (message == null) {
            return "";
        }
        if (message.startsWith(KOTLIN)) {
            return message.substring(message.lastIndexOf(' ') + 1);
        }
        int space = message.indexOf(' ');
        return space < 0 ? message : message.substring(0, space);
    }
}
