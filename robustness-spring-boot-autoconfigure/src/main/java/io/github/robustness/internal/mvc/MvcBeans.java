package io.github.robustness.internal.mvc;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/** Finds MVC's beans by name, as the DispatcherServlet does. */
final class MvcBeans {
    private MvcBeans() {}

    static <T> @Nullable T find(@Nullable ApplicationContext context, String name, Class<T> type) {
        Object bean = context != null && context.containsBean(name) ? context.getBean(name) : null;
        return type.isInstance(bean) ? type.cast(bean) : null;
    }
}
