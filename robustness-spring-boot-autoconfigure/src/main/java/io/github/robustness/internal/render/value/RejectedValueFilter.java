package io.github.robustness.internal.render.value;

import io.github.robustness.InputError;
import io.github.robustness.internal.engine.ReplyErrors;
import io.github.robustness.internal.render.template.ValueCutter;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Replaces each validation error in a value with an input error, at any depth of collections, maps, arrays, records and
 * beans. The value is never changed: whatever holds a validation error is copied, and the rest is returned as it is.
 */
public final class RejectedValueFilter {

    private static final int DEPTH_LIMIT = 100;

    /** How many items and objects of one value are examined. Validation errors do not count. */
    private static final int SEARCH_LIMIT = 100_000;

    /** Stands for a validation error past the most that a reply lists. Whatever holds it leaves it out. */
    private static final Object OMITTED = new Object();

    private final Function<Object, InputError> describer;

    /** The objects from the value's root down to the one that is being examined. */
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>(8));

    private int examined;
    private int errorsSeen;
    private int replaced;

    private RejectedValueFilter(Function<Object, InputError> describer) {
        this.describer = describer;
    }

    /** The describer is given each {@code ObjectError} and {@code ConstraintViolation}. */
    public static @Nullable Object apply(@Nullable Object value, Function<Object, InputError> describer) {
        return value == null || isScalar(value) ? value : new RejectedValueFilter(describer).visit(value);
    }

    private static boolean isScalar(Object value) {
        Class<?> itemType = value.getClass().getComponentType();
        return value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof InputError
                || (itemType != null && itemType.isPrimitive());
    }

    private @Nullable Object visit(@Nullable Object value) {
        if (value != null && ValidationErrors.isError(value)) {
            replaced++;
            return ++errorsSeen > ReplyErrors.LIMIT ? OMITTED : describer.apply(value);
        }
        examined++;
        if (value == null || isScalar(value)) {
            return value;
        }
        List<?> errors = ValidationErrors.errorsIn(value);
        if (errors != null) {
            // Even a BindingResult without errors holds the object that was bound.
            replaced++;
            return copyOfItems(errors);
        }
        if (examined > SEARCH_LIMIT || path.size() == DEPTH_LIMIT || !path.add(value)) {
            return value;
        }
        int replacedBefore = replaced;
        try {
            Object copy = copyOf(value);
            return replaced == replacedBefore ? value : copy;
        } finally {
            path.remove(value);
        }
    }

    private Object copyOf(Object value) {
        if (value instanceof Map<?, ?> map) {
            return copyOfMap(map);
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(this::visitOrNull);
        }
        if (value instanceof Stream<?> stream) {
            replaced++; // A stream can be read only once, so its items are filtered as they are written.
            return stream.map(this::visit).filter(item -> item != OMITTED);
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return new AbstractMap.SimpleImmutableEntry<>(visitOrNull(entry.getKey()), visitOrNull(entry.getValue()));
        }
        Collection<?> items = ValueCutter.itemsOf(value);
        return items != null ? copyOfItems(items) : copyOfObject(value);
    }

    private @Nullable Object visitOrNull(@Nullable Object value) {
        Object result = visit(value);
        return result == OMITTED ? null : result;
    }

    private Collection<@Nullable Object> copyOfItems(Collection<?> items) {
        int replacedBefore = replaced;
        List<@Nullable Object> copy = new ArrayList<>();
        for (Object item : items) {
            if (examined > SEARCH_LIMIT) {
                break;
            }
            Object result = visit(item);
            if (result != OMITTED) {
                copy.add(result);
            }
        }
        // A field that holds a set must get a set back.
        return items instanceof Set && replaced > replacedBefore ? new LinkedHashSet<>(copy) : copy;
    }

    private Map<@Nullable Object, @Nullable Object> copyOfMap(Map<?, ?> map) {
        Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (examined > SEARCH_LIMIT) {
                break;
            }
            Object key = visit(entry.getKey());
            Object value = visit(entry.getValue());
            if (key != OMITTED && value != OMITTED) {
                copy.put(key, value);
            }
        }
        return copy;
    }

    private Object copyOfObject(Object object) {
        Map<Field, @Nullable Object> values = new HashMap<>();
        for (Field field : ObjectFields.visibleIn(object.getClass())) {
            int replacedBefore = replaced;
            Object value = visitField(ReflectionUtils.getField(field, object));
            if (replaced > replacedBefore) {
                values.put(field, value);
            }
        }
        return values.isEmpty() ? object : ObjectFields.copyWith(object, values);
    }

    /** A lazy collection of JPA throws outside its session. It holds entities, and the converter may never read it. */
    private @Nullable Object visitField(@Nullable Object value) {
        int replacedBefore = replaced;
        try {
            return visitOrNull(value);
        } catch (RuntimeException e) {
            if (replaced > replacedBefore) {
                throw e;
            }
            return value;
        }
    }
}
