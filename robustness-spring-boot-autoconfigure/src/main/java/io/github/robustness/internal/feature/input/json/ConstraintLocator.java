package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.ComputedProperties;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.PathStep;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Turns a validator's path, which has Java's names, into the place that the caller wrote. */
final class ConstraintLocator {
    private final JsonTypes shapes;
    private final JsonCursor cursor;

    /** Followed along, since only the value knows which subtype it is. */
    private @Nullable Object value;

    private UnaryOperator<String> rename = UnaryOperator.identity();

    ConstraintLocator(JsonTypes shapes, @Nullable Type root, @Nullable Object argument) {
        this.shapes = shapes;
        cursor = new JsonCursor(shapes, root);
        value = argument;
        String rootName = shapes.rootName(root);
        if (rootName != null) {
            cursor.add(PathStep.name(rootName));
        }
    }

    InputPath follow(List<PathStep> path) {
        for (PathStep step : path) {
            value = ObjectUtils.unwrapOptional(value);
            if (step.kind() == PathStep.Kind.NAME) {
                if (!member(step.text(), value != null ? value.getClass() : step.from())) {
                    break;
                }
            } else {
                element(step);
            }
        }
        return cursor.place();
    }

    /** Returns false if the document has no such place, so that the path ends at the object around it. */
    private boolean member(String javaName, @Nullable Class<?> owner) {
        if (owner != null) {
            SubtypeNaming subtypes = cursor.subtypes();
            PathStep wrapper = subtypes == null ? null : subtypes.wrapperOf(owner);
            if (wrapper != null) {
                cursor.add(wrapper);
            }
            cursor.narrow(owner);
        }
        value = value == null ? null : fieldOf(value, javaName);
        if (cursor.shape().form() == JsonType.Form.DELEGATING) {
            cursor.delegate();
            if (cursor.shape().members().isEmpty()) {
                return true; // The field holds the one value that the caller wrote.
            }
        }
        JsonType.Member member = cursor.shape().memberCalled(javaName);
        if (owner != null && (member == null || !member.writable()) && ComputedProperties.is(owner, javaName)) {
            return false;
        }
        UnaryOperator<String> outer = rename;
        UnaryOperator<String> inner = member == null ? null : member.unwrapping();
        if (inner != null) {
            rename = name -> outer.apply(inner.apply(name));
        } else {
            cursor.add(PathStep.name(outer.apply(member == null ? javaName : member.name())));
            rename = UnaryOperator.identity();
        }
        cursor.enter(member);
        return true;
    }

    private void element(PathStep step) {
        Object key = step.value();
        cursor.add(
                key instanceof Enum<?> constant
                        ? PathStep.key(shapes.trials()
                                .constants(constant.getDeclaringClass())
                                .getOrDefault(key, key))
                        : step);
        cursor.enterElement();
        if (value instanceof Map<?, ?> map) {
            value = step.kind() == PathStep.Kind.KEY && !(map instanceof SortedMap) ? map.get(key) : null;
        } else if (key instanceof Integer index && value instanceof List<?> list) {
            value = index < list.size() ? list.get(index) : null;
        } else if (key instanceof Integer index && value instanceof Object[] array) {
            value = index < array.length ? array[index] : null;
        } else {
            value = null;
        }
    }

    /** Reads the field, and so runs none of the application's code. */
    private static @Nullable Object fieldOf(Object bean, String name) {
        Field field = ReflectionUtils.findField(bean.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, bean) : null;
    }
}
