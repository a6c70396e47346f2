package io.github.robustness.internal.feature.input.json;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a mapper reads a type, in terms that JacksonAdapter 2 and 3 share.
 *
 * @param content the type of its elements or values, or the type that it is read as
 */
public record JsonType(
        Class<?> raw,
        JsonType.Form form,
        @Nullable Type content,
        List<JsonType.Member> members,
        @Nullable SubtypeNaming subtypes) {
    static final JsonType UNKNOWN = of(Object.class, Form.OTHER, null);

    public enum Form {
        OBJECT,
        ARRAY,
        MAP,
        /** Such as {@code Optional}, which has no step of its own in a document or in a violation's path. */
        REFERENCE,
        /** A class that is written as the one value that it wraps. */
        DELEGATING,
        /** A scalar, or whatever the application's own deserializer reads. */
        OTHER
    }

    /**
     * A property of the type.
     *
     * @param javaNames those of its field, accessors and creator parameter
     * @param names its name in a document, then its aliases
     * @param unwrapping what {@code @JsonUnwrapped} does to the names inside it
     * @param pattern as {@link ExpectedValues#of} takes it
     * @param custom whether it has a deserializer or a converter of its own
     * @param writable whether the mapper has more than a getter for it
     */
    public record Member(
            Set<String> javaNames,
            List<String> names,
            Type type,
            @Nullable UnaryOperator<String> unwrapping,
            @Nullable String pattern,
            boolean custom,
            boolean writable,
            @Nullable SubtypeNaming subtypes) {

        String name() {
            return names.get(0);
        }
    }

    public static JsonType of(Class<?> raw, Form form, @Nullable Type content) {
        return new JsonType(raw, form, content, List.of(), null);
    }

    @Nullable
    Member memberCalled(String javaName) {
        for (Member member : members) {
            if (member.javaNames.contains(javaName)) {
                return member;
            }
        }
        // Lombok's getters for the fields isOpen and xOffset give JacksonAdapter the names open and xoffset.
        for (Member member : members) {
            for (String name : member.javaNames) {
                if (name.equalsIgnoreCase(javaName) || ("is" + name).equalsIgnoreCase(javaName)) {
                    return member;
                }
            }
        }
        return null;
    }
}
