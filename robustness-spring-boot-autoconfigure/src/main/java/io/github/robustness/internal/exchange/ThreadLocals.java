package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.SecurityFailures;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.render.Mvc;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Gives rules and views the request scope, the locale and the user. The filters that set those are inside most shields,
 * and have cleared them by the time that a failure comes out.
 */
final class ThreadLocals {

    private static final String USER = ThreadLocals.class.getName() + ".user";

    private ThreadLocals() {}

    /** Called where a failure is first seen. */
    static void rememberUser(HttpServletRequest request) {
        if (SecurityFailures.isInsideSecurity(request)) {
            request.setAttribute(USER, User.current());
        }
    }

    static FailureOutcome restoredFor(
            HttpServletRequest request, HttpServletResponse response, Mvc mvc, Supplier<FailureOutcome> rescue) {
        RequestAttributes outerAttributes = RequestContextHolder.getRequestAttributes();
        LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
        ServletRequestAttributes attributes = new ServletRequestAttributes(request, response);
        try {
            RequestContextHolder.setRequestAttributes(attributes);
            LocaleContextHolder.setLocaleContext(() -> locale(mvc, request));
            Object user = request.getAttribute(USER);
            return user == null || SecurityFailures.isInsideSecurity(request)
                    ? rescue.get()
                    : ((User) user).actAs(rescue);
        } finally {
            RequestContextHolder.setRequestAttributes(outerAttributes);
            LocaleContextHolder.setLocaleContext(outerLocale);
            try {
                attributes.requestCompleted();
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(ThreadLocals.class).warn("The request scope did not close: {}", e.toString());
            }
        }
    }

    private static Locale locale(Mvc mvc, HttpServletRequest request) {
        try {
            return mvc.locale(request);
        } catch (RuntimeException e) {
            return request.getLocale(); // A bad locale cookie may be the very failure that is being answered.
        }
    }

    /** Loaded only where Spring Security is present. The context stays deferred, since reading it may load a session. */
    private record User(Supplier<SecurityContext> context) {

        static Object current() {
            return new User(SecurityContextHolder.getDeferredContext());
        }

        FailureOutcome actAs(Supplier<FailureOutcome> rescue) {
            SecurityContext outer = SecurityContextHolder.getContext();
            try {
                SecurityContextHolder.setDeferredContext(context);
                return rescue.get();
            } finally {
                if (outer.getAuthentication() == null) {
                    SecurityContextHolder.clearContext();
                } else {
                    SecurityContextHolder.setContext(outer);
                }
            }
        }
    }
}
