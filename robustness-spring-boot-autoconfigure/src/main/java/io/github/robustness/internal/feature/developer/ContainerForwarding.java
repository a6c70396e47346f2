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

/**
 * Finds out whether the container takes a request's remote address from forwarding headers. No filter can then see the
 * real address, and any client could claim to be local.
 */
final class ContainerForwarding {

    private static final String STRATEGY = "server.forward-headers-strategy";
    private static final List<String> VALVE_KEYS =
            List.of("server.tomcat.remoteip.remote-ip-header", "server.tomcat.remoteip.protocol-header");

    private ContainerForwarding() {}

    /** Describes the setting that makes the container apply forwarding headers. Returns null if there is none. */
    static @Nullable String findSetting(ApplicationContext context) {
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
        return hasRemoteIpValve(context) ? "a RemoteIpValve" : null;
    }

    /**
     * Whether Tomcat's {@code RemoteIpValve} has processed this request, which its documented attributes show. The
     * valves of a standalone Tomcat cannot be found at start-up, so each request is checked too.
     */
    static boolean wasAppliedTo(ServletRequest request) {
        return request.getAttribute("org.apache.tomcat.request.forwarded") != null
                || request.getAttribute("org.apache.catalina.AccessLog.RemoteAddr") != null;
    }

    /** Uses reflection, because {@code TomcatWebServer} is in different packages in Boot 3.5 and Boot 4. */
    private static boolean hasRemoteIpValve(ApplicationContext context) {
        Object tomcat = call(call(context, "getWebServer"), "getTomcat");
        Object host = call(tomcat, "getHost");
        List<@Nullable Object> containers = new ArrayList<>();
        containers.add(call(tomcat, "getEngine"));
        containers.add(host);
        elementsOf(call(host, "findChildren")).forEach(containers::add);
        return containers.stream()
                .flatMap(container -> elementsOf(call(call(container, "getPipeline"), "getValves")))
                .anyMatch(valve -> Causes.isA(valve.getClass(), "org.apache.catalina.valves.RemoteIpValve"));
    }

    private static @Nullable Object call(@Nullable Object target, String getter) {
        Method method = target == null ? null : BeanUtils.findMethod(target.getClass(), getter);
        return method == null || !method.trySetAccessible() ? null : ReflectionUtils.invokeMethod(method, target);
    }

    private static Stream<Object> elementsOf(@Nullable Object array) {
        return array instanceof Object[] elements ? Stream.of(elements) : Stream.empty();
    }
}
