package io.github.robustness.internal.feature.openapi;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPatternParser;

/** The text between two slashes of a {@link PathTemplate}. */
record TemplateSegment(String text) {
    static final TemplateSegment ANY = new TemplateSegment("*");

    /** A wildcard that matches any text: a star, or a variable without a regular expression. */
    private static final Pattern MATCHES_ANYTHING = Pattern.compile("\\*|\\{[^:{}]+}");

    private static final Pattern FIRST_WILDCARD_ON = Pattern.compile("[*?{].*");
    private static final Pattern UP_TO_LAST_WILDCARD = Pattern.compile(".*[*?}]");

    boolean isLiteral() {
        return literalPrefix().equals(text);
    }

    /** Whether it stands for any number of segments. */
    boolean isMultiSegment() {
        return text.equals("**") || text.startsWith("{*");
    }

    /**
     * Returns what both segments match, or null if that is nothing. If two wildcards may overlap but neither is known
     * to contain the other, {@code other} is returned.
     */
    @Nullable
    TemplateSegment narrowedTo(TemplateSegment other) {
        if (isLiteral()) {
            return other.matches(text) ? this : null;
        }
        if (other.isLiteral()) {
            return matches(other.text) ? other : null;
        }
        boolean prefixFits = literalPrefix().startsWith(other.literalPrefix());
        boolean suffixFits = literalSuffix().endsWith(other.literalSuffix());
        if (prefixFits
                && suffixFits
                && MATCHES_ANYTHING.matcher(other.wildcardPart()).matches()) {
            return this;
        }
        return (prefixFits || other.literalPrefix().startsWith(literalPrefix()))
                        && (suffixFits || other.literalSuffix().endsWith(literalSuffix()))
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
            return false; // A path that was written into the document by hand may not be a valid Spring pattern.
        }
    }

    private String literalPrefix() {
        return FIRST_WILDCARD_ON.matcher(text).replaceFirst("");
    }

    private String literalSuffix() {
        return UP_TO_LAST_WILDCARD.matcher(text).replaceFirst("");
    }

    private String wildcardPart() {
        return text.substring(
                literalPrefix().length(), text.length() - literalSuffix().length());
    }
}
