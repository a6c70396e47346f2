package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.engine.Causes;
import java.io.IOException;
import java.util.stream.Stream;

/** What the presets rely on in Spring Cloud Gateway (MVC) that is not part of its API. */
final class GatewayInternals {

    private static final String GATEWAY_PACKAGE = "org.springframework.cloud.gateway.server.mvc.";

    private GatewayInternals() {}

    /**
     * The gateway does not wrap an {@link IOException} from copying the backend's body. Such an exception is known by its
     * stack, in which the nearest class of the gateway is a {@code ProxyExchange}. Seen in Gateway 4.3 and 5.1.
     * {@code GatewayTest} fails if that changes.
     */
    static boolean isBodyCopyFailure(Throwable exception) {
        return exception instanceof IOException
                && Stream.of(Causes.framesOf(exception))
                        .map(StackTraceElement::getClassName)
                        .filter(name -> name.startsWith(GATEWAY_PACKAGE))
                        .findFirst()
                        .filter(name -> name.endsWith("ProxyExchange"))
                        .isPresent();
    }
}
