package io.github.robustness.internal.render.value;

import io.github.robustness.internal.render.template.Getters;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;

/**
 * Reads and copies the application's records and beans. A copy has the same class, so that its JSON annotations still
 * apply.
 */
final class ObjectFields {

    private static final Map<Class<?>, List<Field>> VISIBLE = new ConcurrentReferenceHashMap<>();

    private ObjectFields() {}

    /** Returns the fields that a JSON library would write, and whose type lets them hold a validation error. */
    static List<Field> visibleIn(Class<?> type) {
        return type.getName().startsWith("java.")
                ? List.of()
                : VISIBLE.computeIfAbsent(type, ObjectFields::findVisible);
    }

    private static List<Field> findVisible(Class<?> type) {
        Set<String> properties = Getters.of(type).keySet();
        return allIn(type).stream()
                .filter(field -> !BeanUtils.isSimpleValueType(field.getType()))
                .filter(field -> Modifier.isPublic(field.getModifiers())
                        || properties.contains(field.getName())
                        || field.getAnnotations().length > 0)
                .filter(field -> Stream.of(field.getAnnotations())
                        .noneMatch(it -> it.annotationType().getSimpleName().equals("JsonIgnore")))
                .filter(Field::trySetAccessible)
                .toList();
    }

    private static List<Field> allIn(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(type, fields::add, field -> !Modifier.isStatic(field.getModifiers()));
        return fields;
    }

    /**
     * Returns a copy that has these values. A field whose type cannot hold its new value, as a {@code FieldError} field
     * cannot hold an input error, is null in the copy. If the class cannot be copied this throws, so that the original
     * is never sent.
     */
    static Object copyWith(Object original, Map<Field, @Nullable Object> values) {
        Class<?> type = original.getClass();
        try {
            return type.isRecord() ? copyOfRecord(original, values) : copyOfBean(original, values);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalStateException(
                    type.getName() + " holds validation errors with their rejected values, and cannot be copied without"
                            + " them. Give it reply.errors() instead.",
                    e);
        }
    }

    private static Object copyOfRecord(Object original, Map<Field, @Nullable Object> values)
            throws ReflectiveOperationException {
        Class<?> type = original.getClass();
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            arguments[i] = valueFor(type.getDeclaredField(components[i].getName()), original, values);
        }
        Constructor<?> canonical = ReflectionUtils.accessibleConstructor(
                type, Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        return canonical.newInstance(arguments);
    }

    private static Object copyOfBean(Object original, Map<Field, @Nullable Object> values)
            throws IllegalAccessException {
        Object copy = new SpringObjenesis().newInstance(original.getClass());
        for (Field field : allIn(original.getClass())) {
            Object value = valueFor(field, original, values);
            field.set(copy, value);
        }
        return copy;
    }

    private static @Nullable Object valueFor(Field field, Object original, Map<Field, @Nullable Object> values)
            throws IllegalAccessException {
        field.setAccessible(true);
        Object value = values.containsKey(field) ? values.get(field) : field.get(original);
        return ClassUtils.isAssignableValue(field.getType(), value) ? value : null;
    }
}
