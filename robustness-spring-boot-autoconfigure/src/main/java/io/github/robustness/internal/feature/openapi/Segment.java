package io.github.robustness.internal.feature.openapi;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;

/** What stands between two slashes of a pattern. */
record Segment(String text) {
    static final Segment ANY = new Segment("*");

    /** A star, or a variable without a regular expression. */
    private static final Pattern FREE = Pattern.compile("\\*|\\{[^:{}]+}");

    private static final Pattern FIRST_WILDCARD_ON = Pattern.compile("[*?{].*");
    private static final Pattern UP_TO_LAST_WILDCARD = Pattern.compile(".*[*?}]");

    boolean isLiteral() {
        return start().equals(text);
    }

    /** Whether it stands for any number of segments. */
    boolean isRest() {
        return text.equals("**") || text.startsWith("{*");
    }

    /** Returns what both match, or null for nothing. Of two patterns that merely may overlap, the other is returned. */
    @Nullable
    Segment narrowedTo(Segment other) {
        if (isLiteral()) {
            return other.matches(text) ? this : null;
        }
        if (other.isLiteral()) {
            return matches(other.text) ? other : null;
        }
        boolean starts = start().startsWith(other.start());
        boolean ends = end().endsWith(other.end());
        if (starts && ends && FREE.matcher(other.middle()).matches()) {
            return this;
        }
        return (starts || other.start().startsWith(start()))
                        && (ends || other.end().endsWith(end()))
                ? other
                : null;
    }

    private boolean matches(String literal) {
        if (isLiteral()) {
            return text.equals(literal);
        }
        try {
            return PathPatternParser.defaultInstance.parse("/" + text).matches(PathContainer.parsePath("/" + literal));
        } catch (IllegalArgumentException e) {
            return false; // A path that was written into the document by hand need not be one of Spring's.
        }
    }

    private String start() {
        return FIRST_WILDCARD_ON.matcher(text).replaceFirst("");
    }

    private String end() {
        return UP_TO_LAST_WILDCARD.matcher(text).replaceFirst("");
    }

    private String middle() {
        return text.substring(start().length(), text.length() - end().length());
    }
}
