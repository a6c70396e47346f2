package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.Text;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** One {@code {name}} in a template, and how to read its value. */
public record Placeholder(String name, BiFunction<Failure<?>, Reply, @Nullable Object> reader) {

    private static final String PROPERTY = "exception.";

    private static final Map<String, BiFunction<Failure<?>, Reply, @Nullable Object>> BUILT_IN = Map.of(
            "message", (failure, reply) -> failure.message(),
            "status", (failure, reply) -> reply.status(),
            "reason", (failure, reply) -> Text.reason(reply.status()),
            "code", (failure, reply) -> reply.code(),
            "id", (failure, reply) -> failure.id(),
            "traceId", (failure, reply) -> failure.traceId(),
            "method", (failure, reply) -> failure.request().getMethod(),
            "path", (failure, reply) -> failure.path(),
            "timestamp", (failure, reply) -> failure.timestamp().toString(),
            "exception", (failure, reply) -> nameOf(failure.exception()));

    /** A bare {@code sendError} has no exception, and its stand-in is none of the client's business. */
    private static String nameOf(Throwable exception) {
        return exception instanceof SentError ? "" : Causes.nameOf(exception);
    }

    /** Whether this is a placeholder for at least some type of exception. */
    public static boolean isName(String name) {
        return BUILT_IN.containsKey(name) || name.startsWith(PROPERTY);
    }

    static Placeholder named(String name, Class<? extends Throwable> type) {
        BiFunction<Failure<?>, Reply, @Nullable Object> builtIn = BUILT_IN.get(name);
        if (builtIn != null) {
            return new Placeholder(name, builtIn);
        }
        if (!name.startsWith(PROPERTY)) {
            throw new Mistake(
                    "{" + name + "} is not a placeholder.",
                    "Use one of " + new TreeSet<>(BUILT_IN.keySet()) + " or exception.<property>, or write {{" + name
                            + "}} for the text itself.");
        }
        Map<String, Method> getters = gettersOf(type);
        Method getter = getters.get(name.substring(PROPERTY.length()));
        if (getter == null) {
            throw new Mistake(
                    type.getName() + " has no public getter for {" + name + "}.",
                    "Use one of " + getters.keySet() + ", or move this to a rule for a type that has the getter.");
        }
        getter.trySetAccessible(); // The getter is public, but its class need not be.
        return new Placeholder(name, (failure, reply) -> ReflectionUtils.invokeMethod(getter, failure.exception()));
    }

    /** By property name: {@code getLimit()}, {@code isLimit()} and, as records write it, {@code limit()}. */
    private static Map<String, Method> gettersOf(Class<?> type) {
        Map<String, Method> getters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            String name = method.getName();
            if (method.getParameterCount() > 0
                    || method.getReturnType() == void.class
                    || Modifier.isStatic(method.getModifiers())
                    || (ClassUtils.hasMethod(Throwable.class, name) && !name.endsWith("Message"))) {
                continue;
            }
            int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
            boolean bean = prefix > 0 && name.length() > prefix && Character.isUpperCase(name.charAt(prefix));
            getters.put(bean ? StringUtils.uncapitalizeAsProperty(name.substring(prefix)) : name, method);
        }
        return getters;
    }

    @Nullable
    Object read(Failure<?> failure, Reply reply) {
        return reader.apply(failure, reply);
    }

    /** The value as text: empty for null, and never longer than the limit for a body. */
    public static String text(@Nullable Object value) {
        String text = value == null ? null : value.toString();
        return text == null ? "" : Text.cut(text, Text.BODY_LIMIT);
    }
}
