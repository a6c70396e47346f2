package io.github.robustness.internal.feature.input;

import org.jspecify.annotations.Nullable;

/** Reads the name out of a null check's message, as Kotlin, Lombok and {@code requireNonNull} write it. */
final class NullChecks {
    static final String KOTLIN = "Parameter specified as non-null is null";

    private NullChecks() {}

    /** Returns a word that may be no name at all. */
    static String nameIn(@Nullable String message) {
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
