package io.github.robustness.internal.render.template;

import io.github.robustness.internal.definition.Mistake;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The getters behind a placeholder such as {@code {exception.error.number}}.
 *
 * @param type the declared type of the last getter's result
 */
record GetterChain(List<Method> getters, ResolvableType type) {

    static final String PREFIX = "exception.";

    /** Finds each getter on the type that the one before it is declared to return. */
    static GetterChain resolve(String placeholder, Class<? extends Throwable> exceptionType) {
        List<Method> getters = new ArrayList<>();
        ResolvableType type = ResolvableType.forClass(exceptionType);
        for (String property : placeholder.substring(PREFIX.length()).split("\\.", -1)) {
            Class<?> owner = type.toClass();
            Map<String, Method> known = Getters.of(owner);
            Method getter = known.get(property);
            if (getter == null) {
                String otherwise = getters.isEmpty()
                        ? "move this to a rule for a type that has the getter."
                        : "end the placeholder before '" + property + "'.";
                throw new Mistake(
                        owner.getName() + " has no public getter for {" + placeholder + "}.",
                        "Use one of " + known.keySet() + ", or " + otherwise);
            }
            getters.add(accessible(getter, owner));
            type = ResolvableType.forType(getter.getGenericReturnType(), type.as(getter.getDeclaringClass()));
        }
        return new GetterChain(List.copyOf(getters), type);
    }

    /** The getter is public, but the class that declares it need not be. */
    private static Method accessible(Method getter, Class<?> owner) {
        return getter.trySetAccessible() ? getter : ClassUtils.getPubliclyAccessibleMethodIfPossible(getter, owner);
    }

    /** Returns null if any getter on the way does. */
    @Nullable
    Object read(Throwable exception) {
        Object value = exception;
        for (int i = 0; i < getters.size() && value != null; i++) {
            value = ReflectionUtils.invokeMethod(getters.get(i), value);
        }
        return value;
    }
}
