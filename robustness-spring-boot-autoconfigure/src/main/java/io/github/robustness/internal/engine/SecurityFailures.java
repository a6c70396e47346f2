package io.github.robustness.internal.engine;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/** Recognises Spring Security's exceptions. It uses their names, because the library may be absent. */
public final class SecurityFailures {
    private static final String AUTHENTICATION = "org.springframework.security.core.AuthenticationException";
    private static final List<String> TYPES = List.of(
            AUTHENTICATION,
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.web.firewall.RequestRejectedException");

    /** Security's {@code FilterChainProxy} (6.5 to 7.2) sets this request attribute while the request is inside it. */
    private static final String INSIDE = "org.springframework.security.web.FilterChainProxy.APPLIED";

    private SecurityFailures() {}

    public static boolean isInsideSecurity(HttpServletRequest request) {
        return request.getAttribute(INSIDE) != null;
    }

    static boolean anyIn(List<Throwable> chain) {
        for (Throwable link : chain) {
            if (includes(link.getClass())) {
                return true;
            }
        }
        return false;
    }

    static boolean includes(Class<?> type) {
        for (String name : TYPES) {
            if (Causes.isA(type, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the caller's credentials are at fault, and not the service that checks them. */
    public static boolean isBadAuthentication(Class<?> type) {
        return Causes.isA(type, AUTHENTICATION)
                && !Causes.isA(type, "org.springframework.security.authentication.AuthenticationServiceException");
    }
}
