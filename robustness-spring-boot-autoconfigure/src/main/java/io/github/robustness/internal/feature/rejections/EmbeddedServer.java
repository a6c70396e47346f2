package io.github.robustness.internal.feature.rejections;

import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Finds the server that Boot has embedded, and installs the responder in it. Boot's classes are in different packages
 * in 3.5 and 4, so their public getters are called by reflection.
 */
final class EmbeddedServer {
    private EmbeddedServer() {}

    /** Does nothing in a WAR, under MockMvc or on Undertow. */
    static void install(ApplicationContext context, Function<Rejection, @Nullable Rendered> responder) {
        Object webServer = get(context, "getWebServer");
        Object tomcat = get(webServer, "getTomcat");
        Object jetty = get(webServer, "getServer");
        if (tomcat != null) {
            logIfLeftAlone(TomcatRejections.install(tomcat, responder));
        } else if (jetty != null && jetty.getClass().getName().startsWith("org.eclipse.jetty.")) {
            logIfLeftAlone(JettyRejections.install(jetty, responder));
        }
    }

    private static void logIfLeftAlone(boolean installed) {
        if (!installed) {
            LoggerFactory.getLogger(EmbeddedServer.class)
                    .debug("Requests that the container rejects are left to the application's own valve or handler");
        }
    }

    private static @Nullable Object get(@Nullable Object target, String getter) {
        Method method =
                target == null ? null : ClassUtils.getMethodIfAvailable(target.getClass(), getter, new Class<?>[0]);
        if (method == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, target);
    }

    /** What a native image needs for this class and for {@link StandIns}. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            for (String name : List.of(
                    "web.servlet.context.ServletWebServerApplicationContext",
                    "web.server.servlet.context.ServletWebServerApplicationContext",
                    "web.embedded.tomcat.TomcatWebServer",
                    "tomcat.TomcatWebServer",
                    "web.embedded.jetty.JettyWebServer",
                    "jetty.JettyWebServer")) {
                hints.reflection()
                        .registerTypeIfPresent(
                                loader, "org.springframework.boot." + name, MemberCategory.INVOKE_PUBLIC_METHODS);
            }
            hints.proxies().registerJdkProxy(HttpServletRequest.class).registerJdkProxy(HttpServletResponse.class);
        }
    }
}
