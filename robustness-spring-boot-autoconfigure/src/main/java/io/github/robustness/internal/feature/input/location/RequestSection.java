package io.github.robustness.internal.feature.input.location;

import java.util.Locale;

/** The part of a request that an error is in. */
public enum RequestSection {
    BODY,
    QUERY,
    PATH,
    HEADER,
    COOKIE,
    FORM;

    private final String written = name().toLowerCase(Locale.ROOT);

    String written() {
        return written;
    }
}
