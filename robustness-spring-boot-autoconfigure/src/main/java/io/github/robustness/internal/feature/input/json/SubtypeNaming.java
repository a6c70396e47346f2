package io.github.robustness.internal.feature.input.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * How a document says which subtype a value has, as {@code @JsonTypeInfo} configures it.
 *
 * @param property the JSON property that holds the subtype's name
 * @param names the subtypes by name; empty if the names are class names, which a reply must not show
 */
public record SubtypeNaming(JsonTypeInfo.As inclusion, String property, Map<String, Class<?>> names) {

    /** A subtype that the mapper knows. Its name is null unless the application gave it one. */
    public record Subtype(Class<?> type, @Nullable String name) {}

    /** Returns null if a document does not name the subtype. */
    public static @Nullable SubtypeNaming of(
            JsonTypeInfo.@Nullable Value info, Class<?> base, Supplier<List<Subtype>> subtypes) {
        if (info == null) {
            return null;
        }
        JsonTypeInfo.Id id = info.getIdType();
        if (id == JsonTypeInfo.Id.NONE || id == JsonTypeInfo.Id.DEDUCTION) {
            return null;
        }
        boolean usesClassNames = id == JsonTypeInfo.Id.CLASS || id == JsonTypeInfo.Id.MINIMAL_CLASS;
        String property = StringUtils.hasLength(info.getPropertyName())
                ? info.getPropertyName()
                : Objects.requireNonNullElse(id.getDefaultPropertyName(), "");
        return new SubtypeNaming(
                Objects.requireNonNullElse(info.getInclusionType(), JsonTypeInfo.As.PROPERTY),
                property,
                usesClassNames ? Map.of() : byName(subtypes.get(), id, base));
    }

    private static Map<String, Class<?>> byName(List<Subtype> subtypes, JsonTypeInfo.Id id, Class<?> base) {
        Map<String, Class<?>> names = new TreeMap<>();
        for (Subtype subtype : subtypes) {
            Class<?> type = subtype.type;
            if (subtype.name != null) {
                names.put(subtype.name, type);
            } else if (id != JsonTypeInfo.Id.CUSTOM && type != base && !Modifier.isAbstract(type.getModifiers())) {
                // Jackson's default name. With Id.NAME, a nested class is called Outer$Inner.
                names.put(
                        id == JsonTypeInfo.Id.NAME ? StringUtils.unqualify(type.getName()) : type.getSimpleName(),
                        type);
            }
        }
        return names;
    }

    /** The step into the wrapper in {@code {"cat": {...}}} or {@code ["cat", {...}]}; null if there is no wrapper. */
    @Nullable
    PathStep wrapperStep(Class<?> subtype) {
        if (inclusion == JsonTypeInfo.As.WRAPPER_OBJECT) {
            return names.entrySet().stream()
                    .filter(entry -> entry.getValue() == subtype)
                    .map(entry -> PathStep.name(entry.getKey()))
                    .findFirst()
                    .orElse(PathStep.UNKNOWN_ELEMENT);
        }
        return isWrapperArray() ? PathStep.index(1) : null;
    }

    boolean isWrapperObject() {
        return inclusion == JsonTypeInfo.As.WRAPPER_OBJECT;
    }

    boolean isWrapperArray() {
        return inclusion == JsonTypeInfo.As.WRAPPER_ARRAY;
    }

    /** Whether the name is a sibling of the value, and not inside it. */
    boolean isExternal() {
        return inclusion == JsonTypeInfo.As.EXTERNAL_PROPERTY;
    }
}
