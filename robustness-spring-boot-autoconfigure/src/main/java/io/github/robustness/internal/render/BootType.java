package io.github.robustness.internal.render;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The types of Boot's error handling, which are in other packages on Boot 4 than on 3.5. */
public enum BootType {
    ERROR_ATTRIBUTES("web.servlet.error.ErrorAttributes", "webmvc.error.ErrorAttributes"),
    ERROR_CONTROLLER("web.servlet.error.ErrorController", "webmvc.error.ErrorController"),
    ERROR_VIEW_RESOLVER(
            "autoconfigure.web.servlet.error.ErrorViewResolver", "webmvc.autoconfigure.error.ErrorViewResolver"),
    ERROR_PAGE("web.server.ErrorPage", "web.error.ErrorPage"),
    ERROR_PAGE_REGISTRAR("web.server.ErrorPageRegistrar", "web.error.ErrorPageRegistrar"),
    ERROR_PAGE_REGISTRY("web.server.ErrorPageRegistry", "web.error.ErrorPageRegistry"),
    SERVER_FACTORY(
            "web.server.AbstractConfigurableWebServerFactory", "web.server.AbstractConfigurableWebServerFactory");

    private static final String BOOT = "org.springframework.boot.";

    private static final boolean BOOT_4 =
            ClassUtils.isPresent(BOOT + ERROR_PAGE.onBoot4, BootType.class.getClassLoader());

    private final String onBoot3;
    private final String onBoot4;

    BootType(String onBoot3, String onBoot4) {
        this.onBoot3 = onBoot3;
        this.onBoot4 = onBoot4;
    }

    /** Where {@code path} and {@code include-message} are. */
    public static String errorPrefix() {
        return BOOT_4 ? "spring.web.error" : "server.error";
    }

    /** Whether the bean is as Boot makes it. A subclass of the application's is not. */
    public static boolean isStock(Object bean) {
        return ClassUtils.getUserClass(bean).getName().startsWith(BOOT);
    }

    /** Returns null if Boot's module for it is absent. */
    public @Nullable Class<?> load() {
        try {
            return ClassUtils.forName(BOOT + (BOOT_4 ? onBoot4 : onBoot3), BootType.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    /** The beans of this type, in their order. */
    public List<?> beans(@Nullable ApplicationContext context) {
        Class<?> type = load();
        return context == null || type == null
                ? List.of()
                : context.getBeanProvider(type, false).orderedStream().toList();
    }

    public Map<String, ?> beansByName(ApplicationContext context) {
        Class<?> type = load();
        return type == null ? Map.of() : context.getBeansOfType(type, false, false);
    }

    /** Calls the one public method of that name that this type has. What it throws comes out as it is. */
    public @Nullable Object call(Object target, String name, Object... arguments) {
        for (Method method : Objects.requireNonNull(load()).getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                return ReflectionUtils.invokeMethod(method, target, arguments);
            }
        }
        throw new IllegalStateException("This version of Boot has no " + name + " on " + load());
    }
}
