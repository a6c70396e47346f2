package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * One name that a placeholder can read, such as {@code status} or {@code exception.limit}.
 *
 * @param type the declared type of its values, for OpenAPI
 * @param getters the methods that it calls by reflection, for AOT hints
 */
public record ValueSource(
        String name,
        ResolvableType type,
        List<Method> getters,
        BiFunction<Failure<?>, Reply, @Nullable Object> reader) {}
