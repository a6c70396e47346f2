package io.github.robustness.internal.feature.input.jackson;

import io.github.robustness.internal.feature.input.json.ReadFailureKind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that this feature reads from the text of Jackson's messages. Jackson uses one exception class for many
 * kinds of failure, so only the text tells them apart. A message always starts with Jackson's own words, so what a
 * client sends cannot select an entry.
 *
 * <p>Each entry was seen in Jackson 2.21, 2.22 and 3.1, unless it says otherwise. {@code JacksonMessagesTest} makes
 * Jackson produce each one, and fails if the wording changes. Until it is mended, the error is only less exact.
 */
final class JacksonMessages {

    static final Map<String, ReadFailureKind> PREFIXES = Map.ofEntries(
            Map.entry("Unexpected end-of-input", ReadFailureKind.TRUNCATED),
            Map.entry("Trailing token", ReadFailureKind.TRAILING),
            Map.entry("Duplicate ", ReadFailureKind.DUPLICATE),
            Map.entry("Document nesting depth", ReadFailureKind.TOO_DEEP),
            Map.entry("No content to map", ReadFailureKind.EMPTY),
            Map.entry("Missing external type id", ReadFailureKind.SUBTYPE),
            Map.entry("Missing required creator", ReadFailureKind.MISSING),
            Map.entry("Missing creator", ReadFailureKind.MISSING),
            Map.entry("Missing property", ReadFailureKind.MISSING),
            Map.entry("Cannot map `null`", ReadFailureKind.NULL),
            Map.entry("Cannot coerce `null`", ReadFailureKind.NULL),
            Map.entry("Null value for creator", ReadFailureKind.NULL),
            Map.entry("Cannot deserialize Map key", ReadFailureKind.KEY),
            // Jackson 2 only. It throws a parse exception when a deserializer asks for a number and finds none.
            Map.entry("Current token", ReadFailureKind.MISMATCH));

    private JacksonMessages() {}

    static ReadFailureKind kindOf(@Nullable String message, ReadFailureKind otherwise) {
        for (Map.Entry<String, ReadFailureKind> entry : PREFIXES.entrySet()) {
            if (message != null && message.startsWith(entry.getKey())) {
                return entry.getValue();
            }
        }
        return otherwise;
    }

    /** Jackson 2 only. Whether an {@code InvalidDefinitionException} says that a type cannot be made from a string. */
    static boolean isAboutStringValue(@Nullable String message) {
        return message != null && message.contains("from String value");
    }
}
