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
 * How a document says which subtype a value is.
 *
 * @param names empty where the names are Java's
 */
public record SubtypeNaming(JsonTypeInfo.As inclusion, String property, Map<String, Class<?>> names) {

    /** A subtype that the mapper knows, with its name if it was given one. */
    public record Known(Class<?> type, @Nullable String name) {}

    public static @Nullable SubtypeNaming of(
            JsonTypeInfo.@Nullable Value info, Class<?> base, Supplier<List<Known>> known) {
        JsonTypeInfo.Id id = info == null ? JsonTypeInfo.Id.NONE : info.getIdType();
        if (info == null || id == JsonTypeInfo.Id.NONE || id == JsonTypeInfo.Id.DEDUCTION) {
            return null;
        }
        Map<String, Class<?>> names = new TreeMap<>();
        for (Known subtype :
                id == JsonTypeInfo.Id.CLASS || id == JsonTypeInfo.Id.MINIMAL_CLASS ? List.<Known>of() : known.get()) {
            Class<?> type = subtype.type;
            if (subtype.name != null) {
                names.put(subtype.name, type);
            } else if (id != JsonTypeInfo.Id.CUSTOM && type != base && !Modifier.isAbstract(type.getModifiers())) {
                String unqualified = type.getName().substring(type.getName().lastIndexOf('.') + 1);
                names.put(id == JsonTypeInfo.Id.NAME ? unqualified : type.getSimpleName(), type);
            }
        }
        String property = StringUtils.hasLength(info.getPropertyName())
                ? info.getPropertyName()
                : Objects.requireNonNullElse(id.getDefaultPropertyName(), "");
        return new SubtypeNaming(
                Objects.requireNonNullElse(info.getInclusionType(), JsonTypeInfo.As.PROPERTY), property, names);
    }

    /** The step from a value's place to its members, if they are wrapped. */
    @Nullable
    PathStep wrapperOf(Class<?> subtype) {
        if (inclusion == JsonTypeInfo.As.WRAPPER_OBJECT) {
            return names.entrySet().stream()
                    .filter(entry -> entry.getValue() == subtype)
                    .map(entry -> PathStep.name(entry.getKey()))
                    .findFirst()
                    .orElse(PathStep.SOME_ELEMENT);
        }
        return isInArray() ? PathStep.index(1) : null;
    }

    boolean isWrapped() {
        return inclusion == JsonTypeInfo.As.WRAPPER_OBJECT || isInArray();
    }

    boolean isInArray() {
        return inclusion == JsonTypeInfo.As.WRAPPER_ARRAY;
    }

    /** Whether the name stands beside the value, not in it. */
    boolean isExternal() {
        return inclusion == JsonTypeInfo.As.EXTERNAL_PROPERTY;
    }
}
