package io.github.robustness.internal.feature.input.library;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Reads a field directly. Unlike calling a getter, that runs none of the application's code. */
public final class Fields {

    private Fields() {}

    /** Returns null if there is no such field, or if the module system does not let us read it. */
    public static @Nullable Object read(@Nullable Object owner, String name) {
        Field field = owner == null ? null : ReflectionUtils.findField(owner.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }
}
