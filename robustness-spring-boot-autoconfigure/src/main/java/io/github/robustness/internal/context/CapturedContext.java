package io.github.robustness.internal.context;

import io.github.robustness.internal.engine.SecurityFailures;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * What the thread had at the innermost point that a request reached. The filters that set these up are inside most
 * shields, and have cleared them by the time that a failure comes out.
 *
 * @param request with the wrappers of Spring Session and of any filter that knows the user
 * @param user a {@link SecurityUser}, which only loads with Spring Security
 */
public record CapturedContext(
        @Nullable HttpServletRequest request,
        @Nullable Object user,
        @Nullable LocaleContext locale,
        @Nullable Map<String, String> mdc,
        boolean async) {
    static final CapturedContext NONE = new CapturedContext(null, null, null, null, false);
    private static final String ATTRIBUTE = CapturedContext.class.getName();

    static CapturedContext of(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof CapturedContext noted ? noted : NONE;
    }

    /** The first note stands, since it is the innermost. An async dispatch adds to it what it has. */
    public static void capture(HttpServletRequest request, @Nullable HttpServletRequest innermost) {
        CapturedContext earlier = request.getAttribute(ATTRIBUTE) instanceof CapturedContext noted ? noted : null;
        boolean async = request.getDispatcherType() == DispatcherType.ASYNC;
        if (earlier != null && (earlier.async || !async)) {
            return;
        }
        CapturedContext before = earlier != null ? earlier : NONE;
        HttpServletRequest reached = innermost == null
                        && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes scope
                ? scope.getRequest()
                : innermost;
        // Filters that authenticate often skip an async dispatch, so the first one's user is the better.
        Object user = before.user == null && SecurityFailures.isInsideSecurity(request)
                ? SecurityUser.current()
                : before.user;
        Map<String, String> mdc = MDC.getCopyOfContextMap();
        if (before.mdc != null) {
            Map<String, String> both = new HashMap<>(before.mdc);
            both.putAll(mdc == null ? Map.of() : mdc);
            mdc = both;
        }
        request.setAttribute(
                ATTRIBUTE,
                new CapturedContext(
                        reached != null ? reached : before.request,
                        user,
                        LocaleContextHolder.getLocaleContext(),
                        mdc,
                        async));
    }
}
