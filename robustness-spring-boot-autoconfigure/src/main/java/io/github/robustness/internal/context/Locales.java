package io.github.robustness.internal.context;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Bounds the number of locales that replies are made in. Clients choose them, and Spring 6.2's {@code
 * ResourceBundleMessageSource} keeps a cache entry for every locale that it is asked about.
 */
final class Locales {
    private static final int LIMIT = 256;
    private static final Set<Locale> ADMITTED = ConcurrentHashMap.newKeySet();

    private Locales() {}

    /** Returns the locale itself or, past the limit, the nearest one that the JDK knows. */
    static Locale bounded(Locale locale) {
        if (ADMITTED.contains(locale)) {
            return locale;
        }
        if (ADMITTED.size() < LIMIT && locale.toString().length() <= 64) {
            ADMITTED.add(locale);
            return locale;
        }
        return Stream.of(
                        locale,
                        Locale.forLanguageTag(locale.getLanguage() + "-" + locale.getCountry()),
                        Locale.forLanguageTag(locale.getLanguage()))
                .filter(Jdk.LOCALES::contains)
                .findFirst()
                .orElseGet(Locale::getDefault);
    }

    /** Loaded only past the limit. */
    private static final class Jdk {
        static final Set<Locale> LOCALES = Set.copyOf(List.of(Locale.getAvailableLocales()));
    }
}
