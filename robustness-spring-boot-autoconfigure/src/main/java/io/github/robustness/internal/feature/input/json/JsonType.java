package io.github.robustness.internal.feature.input.json;

import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a mapper reads a Java type. Jackson 2 and Jackson 3 are both translated into this model.
 *
 * @param content the type of the elements of an array, of the values of a map, or of the value that is wrapped
 * @param builder the class of its builder, if the mapper uses one
 * @param subtypeNaming null unless the type is polymorphic
 */
public record JsonType(
        Class<?> rawClass,
        JsonType.Kind kind,
        @Nullable Type content,
        List<JsonProperty> properties,
        @Nullable Class<?> builder,
        @Nullable SubtypeNaming subtypeNaming) {

    static final JsonType UNKNOWN = of(Object.class, Kind.OTHER, null);

    public enum Kind {
        OBJECT,
        ARRAY,
        MAP,
        /** A holder such as {@code Optional}. It adds no step to a JSON path, nor to a violation's path. */
        REFERENCE,
        /** A class that is written as the one value that it wraps. */
        DELEGATING,
        /** A scalar, or a type that the application's own deserializer reads. */
        OTHER
    }

    /** A type that has no properties. */
    public static JsonType of(Class<?> rawClass, Kind kind, @Nullable Type content) {
        return new JsonType(rawClass, kind, content, List.of(), null, null);
    }

    boolean isObject() {
        return kind == Kind.OBJECT;
    }

    boolean isContainer() {
        return kind == Kind.ARRAY || kind == Kind.MAP;
    }

    @Nullable
    JsonProperty findByJavaName(String javaName) {
        for (JsonProperty property : properties) {
            if (property.javaNames().contains(javaName)) {
                return property;
            }
        }
        for (JsonProperty property : properties) {
            if (property.hasJavaNameLike(javaName)) {
                return property;
            }
        }
        return null;
    }
}
