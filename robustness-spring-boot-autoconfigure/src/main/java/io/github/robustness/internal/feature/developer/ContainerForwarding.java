package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.cloud.CloudPlatform;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ReflectionUtils;

/** Finds out whether the container rewrites a request's peer from its headers, before any filter sees it. */
final class ContainerForwarding {

    private static final String STRATEGY = "server.forward-headers-strategy";
    private static final List<String> VALVE_KEYS =
            List.of("server.tomcat.remoteip.remote-ip-header", "server.tomcat.remoteip.protocol-header");

    private ContainerForwarding() {}

    /** What makes it do so, or null if nothing does. */
    static @Nullable String in(ApplicationContext context) {
        Binder binder = Binder.get(context.getEnvironment());
        String strategy =
                binder.bind(STRATEGY, String.class).orElseGet(() -> "").strip();
        if (strategy.equalsIgnoreCase("native")) {
            return STRATEGY + "=native";
        }
        CloudPlatform platform = CloudPlatform.getActive(context.getEnvironment());
        if (strategy.isEmpty() && platform != null && platform.isUsingForwardHeaders()) {
            return "the cloud platform " + platform;
        }
        for (String key : VALVE_KEYS) {
            if (!binder.bind(key, String.class).orElseGet(() -> "").isBlank()) {
                return key;
            }
        }
        return hasValve(context) ? "a RemoteIpValve" : null;
    }

    /** Whether a remote-IP valve has left its mark, as one in a standalone Tomcat does, unseen at start-up. */
    static boolean hasTouched(ServletRequest request) {
        return request.getAttribute("org.apache.tomcat.request.forwarded") != null
                || request.getAttribute("org.apache.catalina.AccessLog.RemoteAddr") != null;
    }

    /** By reflection, because Boot's two lines have their embedded Tomcat in different packages. */
    private static boolean hasValve(ApplicationContext context) {
        Object tomcat = get(get(context, "getWebServer"), "getTomcat");
        Object host = get(tomcat, "getHost");
        List<@Nullable Object> containers = new ArrayList<>();
        containers.add(get(tomcat, "getEngine"));
        containers.add(host);
        elementsOf(get(host, "findChildren")).forEach(containers::add);
        return containers.stream()
                .flatMap(container -> elementsOf(get(get(container, "getPipeline"), "getValves")))
                .anyMatch(valve -> Causes.isA(valve.getClass(), "org.apache.catalina.valves.RemoteIpValve"));
    }

    private static @Nullable Object get(@Nullable Object target, String getter) {
        Method method = target == null ? null : BeanUtils.findMethod(target.getClass(), getter);
        return method == null || !method.trySetAccessible() ? null : ReflectionUtils.invokeMethod(method, target);
    }

    private static Stream<Object> elementsOf(@Nullable Object array) {
        return array instanceof Object[] elements ? Stream.of(elements) : Stream.empty();
    }
}
