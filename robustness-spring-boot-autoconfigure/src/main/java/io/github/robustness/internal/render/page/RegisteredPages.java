package io.github.robustness.internal.render.page;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.render.application.BootType;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;

/** The {@code ErrorPage}s that the application has registered with its container. */
final class RegisteredPages {

    /** The status code that Boot gives an {@code ErrorPage} which is for every failure. */
    private static final int ANY_STATUS = 0;

    /** Each page's path, by its exception class or its status code. */
    private final Map<Object, String> paths = new HashMap<>();

    private final List<String> bootErrorPaths;

    RegisteredPages(ApplicationContext context) {
        Environment environment = context.getEnvironment();
        String error = environment.getProperty(BootType.errorPrefix() + ".path", "/error");
        bootErrorPaths = List.of(error, BootType.errorPath(environment));
        for (Object page : pagesOf(context)) {
            String path = String.valueOf(BootType.ERROR_PAGE.call(page, "getPath"));
            Object exception = BootType.ERROR_PAGE.call(page, "getException");
            Object key = exception != null
                    ? exception
                    : Objects.requireNonNull(BootType.ERROR_PAGE.call(page, "getStatusCode"));
            if (!key.equals(ANY_STATUS) || !bootErrorPaths.contains(path)) {
                paths.put(key, path);
            }
        }
    }

    private static List<Object> pagesOf(ApplicationContext context) {
        List<Object> pages = new ArrayList<>();
        List<?> factories = BootType.SERVER_FACTORY.beans(context);
        for (Object factory : factories) {
            if (BootType.SERVER_FACTORY.call(factory, "getErrorPages") instanceof Collection<?> registered) {
                pages.addAll(registered);
            }
        }
        Class<?> registry = BootType.ERROR_PAGE_REGISTRY.load();
        return factories.isEmpty() && registry != null ? askRegistrars(context, registry) : pages;
    }

    /** In a WAR, Boot's {@code ErrorPageFilter} holds the pages and has no getter for them. */
    private static List<Object> askRegistrars(ApplicationContext context, Class<?> registry) {
        List<Object> pages = new ArrayList<>();
        Object collector = Proxy.newProxyInstance(
                registry.getClassLoader(),
                new Class<?>[] {registry},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> "a collector of error pages";
                    default -> pages.addAll(List.of((Object[]) arguments[0]));
                });
        BootType.ERROR_PAGE_REGISTRAR
                .beans(context)
                .forEach(it -> BootType.ERROR_PAGE_REGISTRAR.call(it, "registerErrorPages", collector));
        return pages;
    }

    /**
     * Returns the path of the page that the container would choose, or null if that is no page or Boot's
     * {@code /error}.
     */
    @Nullable
    String pathFor(CaughtFailure failure, int status) {
        String path = null;
        Class<?> type = failure.isSent() ? null : failure.exception().getClass();
        for (; path == null && type != null; type = type.getSuperclass()) {
            path = paths.get(type);
        }
        path = path != null ? path : paths.getOrDefault(status, paths.get(ANY_STATUS));
        return path == null || bootErrorPaths.contains(path) ? null : path;
    }
}
