package io.github.robustness.internal.feature.presets;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * What the presets rely on in Spring Data that is not part of its API. All of it was seen in Spring Data 3.5 and 4.2,
 * and {@code SortTest} fails if it changes.
 */
final class SpringDataInternals {

    /** The class moved to another package in Spring Data 4. */
    static final String[] UNKNOWN_PROPERTY = {
        "org.springframework.data.mapping.PropertyReferenceException",
        "org.springframework.data.core.PropertyReferenceException"
    };

    /** {@code PropertyPath} refuses a path with more dots than this, and does not quote it. */
    private static final int MAX_PATH_DEPTH = 1000;

    private SpringDataInternals() {}

    /** Whether the first exception is Spring Data's refusal of this property of a {@code Sort}. */
    static boolean rejectsSortProperty(CauseChain chain, String property) {
        if (chain.startsWith(UNKNOWN_PROPERTY)) {
            return isUnknownPartOf(chain.first(), property);
        }
        if (!chain.startsWith("org.springframework.dao.InvalidDataAccessApiUsageException")) {
            return false;
        }
        // A property that is no name at all has no exception class of its own, so the message must quote it.
        String message = Objects.requireNonNullElse(chain.first().getMessage(), "");
        return message.startsWith("Sort expression '" + property + ": ")
                || message.contains("PropertyPath from " + property + " but got null")
                || (message.contains("path with depth")
                        && StringUtils.countOccurrencesOf(property, ".") > MAX_PATH_DEPTH);
    }

    /**
     * The exception names only the part of the path at which resolving stopped. That is {@code shoe} for
     * {@code shoe_size}. For {@code emailHost} it is {@code host}, with {@code email} as its base property.
     */
    private static boolean isUnknownPartOf(Throwable exception, String property) {
        if (!(Getters.call(exception, "getPropertyName") instanceof String part)) {
            return false;
        }
        String baseName = baseNameOf(exception);
        if (baseName == null) {
            String path = StringUtils.uncapitalize(property);
            String first = StringUtils.uncapitalize(part);
            return path.equals(first) || path.startsWith(first + ".") || path.startsWith(first + "_");
        }
        return withoutSeparators(property).contains(withoutSeparators(baseName + part));
    }

    private static @Nullable String baseNameOf(Throwable exception) {
        Object base = Getters.call(exception, "getBaseProperty");
        return base != null && Getters.call(base, "getSegment") instanceof String name ? name : null;
    }

    private static String withoutSeparators(String path) {
        return StringUtils.deleteAny(path, "._").toLowerCase(Locale.ROOT);
    }
}
