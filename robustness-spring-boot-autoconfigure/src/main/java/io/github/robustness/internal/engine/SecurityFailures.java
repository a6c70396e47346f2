package io.github.robustness.internal.engine;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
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

    /** The request attribute for the 401 or 403 that one of Security's own filters has set. */
    private static final String STATUS_BY_SECURITY = SecurityFailures.class.getName() + ".status";

    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private SecurityFailures() {}

    /**
     * Called when a 401 or 403 is set or sent, to note whether Security did it. Security leaves no mark on the request,
     * so this looks for the filter or servlet that is nearest on the stack. An entry point or a denied handler counts as
     * Security, even if the application wrote it. The application's own filters and controllers do not.
     */
    public static void noteStatus(HttpServletRequest request, int status) {
        if (isInsideSecurity(request) && isCalledBySecurityFilter()) {
            request.setAttribute(STATUS_BY_SECURITY, status);
        }
    }

    private static boolean isCalledBySecurityFilter() {
        return STACK.walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> Filter.class.isAssignableFrom(type)
                                || FilterChain.class.isAssignableFrom(type)
                                || Servlet.class.isAssignableFrom(type))
                        .findFirst())
                .filter(type -> Filter.class.isAssignableFrom(type)
                        && type.getName().startsWith("org.springframework.security."))
                .isPresent();
    }

    /** Whether the failure is a 401 or 403 that Security has sent. Only statuses given to {@link #noteStatus} are known. */
    public static boolean isSentBySecurity(CaughtFailure failure) {
        return failure.isSent()
                && failure.request().getAttribute(STATUS_BY_SECURITY) instanceof Integer status
                && status == failure.declaredStatusOr500();
    }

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
