package io.github.robustness.internal.render.template;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds the methods of a type that a template may call. */
public final class Getters {

    private Getters() {}

    /**
     * Returns the public getters by property name. The property {@code limit} may be {@code getLimit()},
     * {@code isLimit()}, or {@code limit()} as a record has it.
     */
    public static Map<String, Method> of(Class<?> type) {
        Map<String, Method> getters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            String property = isCandidate(method, type) ? propertyOf(method) : null;
            if (property != null) {
                // A bridge method has a less exact return type than the method that it stands for.
                getters.merge(property, method, (first, second) -> second.isBridge() ? first : second);
            }
        }
        return getters;
    }

    /** A template can reach neither reflection nor an exception's stack trace and causes. */
    private static boolean isCandidate(Method method, Class<?> type) {
        if (method.getParameterCount() > 0
                || method.getReturnType() == void.class
                || Modifier.isStatic(method.getModifiers())
                || type == Class.class) {
            return false;
        }
        Class<?> base = Throwable.class.isAssignableFrom(type) ? Throwable.class : Object.class;
        return method.getName().endsWith("Message") || !ClassUtils.hasMethod(base, method.getName());
    }

    private static @Nullable String propertyOf(Method method) {
        String name = method.getName();
        // Many of the JDK's methods look like getters and change their object: removeFirst(), getAndIncrement().
        boolean inJdk =
                method.getDeclaringClass().getName().startsWith("java.") && method.getDeclaringClass() != Enum.class;
        int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
        if (prefix > 0 && name.length() > prefix && Character.isUpperCase(name.charAt(prefix))) {
            return inJdk && name.startsWith("getAnd")
                    ? null
                    : StringUtils.uncapitalizeAsProperty(name.substring(prefix));
        }
        return inJdk ? null : name;
    }
}
