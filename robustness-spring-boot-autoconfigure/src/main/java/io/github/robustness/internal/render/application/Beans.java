package io.github.robustness.internal.render.application;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/**
 * Finds a bean by its name, as the DispatcherServlet does. The context is null for a {@code ShieldFilter} that is used
 * without Spring.
 */
public final class Beans {

    private Beans() {}

    public static <T> @Nullable T find(@Nullable ApplicationContext context, String name, Class<T> type) {
        Object bean = context != null && context.containsBean(name) ? context.getBean(name) : null;
        return type.isInstance(bean) ? type.cast(bean) : null;
    }
}
