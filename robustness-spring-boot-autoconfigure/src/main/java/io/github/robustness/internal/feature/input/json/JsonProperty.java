package io.github.robustness.internal.feature.input.json;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A property of a {@link JsonType}.
 *
 * @param javaNames the names of its field, accessors and creator parameter
 * @param jsonNames its main name in a document, followed by its aliases
 * @param unwrapping how {@code @JsonUnwrapped} renames the properties inside it; null without that annotation
 * @param pattern its date pattern; empty if custom code reads it, and null if it has the default format
 * @param hasCustomReader whether it has a deserializer or a converter of its own
 * @param writable false if the mapper knows only a getter for it
 * @param subtypeNaming null unless the property itself has a {@code @JsonTypeInfo}
 */
public record JsonProperty(
        Set<String> javaNames,
        List<String> jsonNames,
        Type type,
        @Nullable UnaryOperator<String> unwrapping,
        @Nullable String pattern,
        boolean hasCustomReader,
        boolean writable,
        @Nullable SubtypeNaming subtypeNaming) {

    String jsonName() {
        return jsonNames.get(0);
    }

    /**
     * Allows for a field and its getter that give different names. For the fields {@code isOpen} and {@code xOffset},
     * Lombok writes getters from which Jackson takes the names {@code open} and {@code xoffset}. For Kotlin's
     * {@code isOpen} it is the other way round: Jackson keeps the name, and Bean Validation says {@code open}.
     */
    boolean hasJavaNameLike(String other) {
        return javaNames.stream()
                .anyMatch(name -> name.equalsIgnoreCase(other)
                        || ("is" + name).equalsIgnoreCase(other)
                        || name.equalsIgnoreCase("is" + other));
    }
}
