package io.github.robustness.internal.feature.input.location;

import java.util.Locale;

/** The part of a request that an error is in. It is written as the error's {@code in} member. */
public enum RequestSection {
    BODY,
    QUERY,
    PATH,
    HEADER,
    COOKIE,
    FORM;

    private final String lowerCaseName = name().toLowerCase(Locale.ROOT);

    String lowerCaseName() {
        return lowerCaseName;
    }
}
