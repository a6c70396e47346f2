package io.github.robustness.internal.render.application;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A class of Boot's error handling. Boot 4 moved these classes to other packages, so they are loaded and called by
 * reflection. Both names leave out the prefix {@code org.springframework.boot}.
 */
public record BootType(String onBoot3, String onBoot4) {

    public static final BootType ERROR_VIEW_RESOLVER = new BootType(
            "autoconfigure.web.servlet.error.ErrorViewResolver", "webmvc.autoconfigure.error.ErrorViewResolver");
    public static final BootType ERROR_PAGE = new BootType("web.server.ErrorPage", "web.error.ErrorPage");
    public static final BootType ERROR_PAGE_REGISTRAR =
            new BootType("web.server.ErrorPageRegistrar", "web.error.ErrorPageRegistrar");
    public static final BootType ERROR_PAGE_REGISTRY =
            new BootType("web.server.ErrorPageRegistry", "web.error.ErrorPageRegistry");
    public static final BootType SERVER_FACTORY = new BootType(
            "web.server.AbstractConfigurableWebServerFactory", "web.server.AbstractConfigurableWebServerFactory");

    /** The types that are used to find the application's error pages. */
    public static final List<BootType> FOR_PAGES =
            List.of(ERROR_VIEW_RESOLVER, ERROR_PAGE, ERROR_PAGE_REGISTRAR, ERROR_PAGE_REGISTRY, SERVER_FACTORY);

    private static final String BOOT = "org.springframework.boot.";
    private static final boolean BOOT_4 =
            ClassUtils.isPresent(BOOT + ERROR_PAGE.onBoot4, BootType.class.getClassLoader());

    /** Returns the prefix of Boot's error properties, such as {@code path} and {@code include-message}. */
    public static String errorPrefix() {
        return BOOT_4 ? "spring.web.error" : "server.error";
    }

    /** Returns the path of Boot's error controller within the application, with the DispatcherServlet's prefix. */
    public static String errorPath(Environment environment) {
        String servletPath = environment.getProperty("spring.mvc.servlet.path", "");
        return (servletPath + "/" + environment.getProperty(errorPrefix() + ".path", "/error")).replaceAll("/+", "/");
    }

    /** Returns whether the bean's class is Boot's own, and not a subclass or a replacement from the application. */
    public static boolean isStock(Object bean) {
        return ClassUtils.getUserClass(bean).getName().startsWith(BOOT);
    }

    /** Returns the class, or null if the Boot module that holds it is not on the class path. */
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

    /** Calls this type's public method of that name on the target. A runtime exception of the method is not wrapped. */
    public @Nullable Object call(Object target, String name, Object... arguments) {
        for (Method method : Objects.requireNonNull(load()).getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                return ReflectionUtils.invokeMethod(method, target, arguments);
            }
        }
        throw new IllegalStateException("This version of Boot has no " + name + " on " + load());
    }
}
