package io.github.robustness.internal.feature.presets;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Calls public getters of libraries that the starter is not compiled against. */
final class Getters {

    private Getters() {}

    /** Returns null if the target has no such getter, or if the getter throws. */
    static @Nullable Object call(Object target, String getter) {
        try {
            Method method = target.getClass().getMethod(getter);
            // The getter is public, but its class may not be.
            return method.trySetAccessible() ? method.invoke(target) : null;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    /** Keeps the members that the presets read by reflection in a native image. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            for (String exception : SpringDataInternals.UNKNOWN_PROPERTY) {
                register(hints, loader, exception, "getPropertyName");
                register(hints, loader, exception, "getBaseProperty");
            }
            register(hints, loader, "org.springframework.data.mapping.PropertyPath", "getSegment");
            register(hints, loader, "org.springframework.data.core.SimplePropertyPath", "getSegment");
            register(hints, loader, "org.hibernate.JDBCException", "getSQL");
            register(hints, loader, "org.sqlite.SQLiteException", "getResultCode");
            hints.reflection()
                    .registerTypeIfPresent(loader, "org.sqlite.SQLiteErrorCode", type -> type.withField("code"));
        }

        private static void register(
                RuntimeHints hints, @Nullable ClassLoader loader, String className, String getter) {
            hints.reflection()
                    .registerTypeIfPresent(
                            loader, className, type -> type.withMethod(getter, List.of(), ExecutableMode.INVOKE));
        }
    }
}
