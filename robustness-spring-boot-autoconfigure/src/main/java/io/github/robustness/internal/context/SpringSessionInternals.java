package io.github.robustness.internal.context;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Method;
import org.springframework.util.ReflectionUtils;

/** The private names in Spring Session (3.5 to 4.2) that shields depend on. {@code FailureContextTest} checks them. */
final class SpringSessionInternals {
    private static final String CURRENT_SESSION = "org.springframework.session.SessionRepository.CURRENT_SESSION";
    private static final String REQUEST_WRAPPER =
            "org.springframework.session.web.http.SessionRepositoryFilter$SessionRepositoryRequestWrapper";

    private SpringSessionInternals() {}

    /**
     * Saves the request's session and sets its cookie. {@code SessionRepositoryFilter} does that as it returns, which is
     * before a shield outside it renders a page, and it has no public way to do it again.
     */
    static void saveSession(ServletRequest innermost) {
        if (innermost.getAttribute(CURRENT_SESSION) == null) {
            return;
        }
        for (ServletRequest next = innermost;
                next instanceof ServletRequestWrapper wrapper;
                next = wrapper.getRequest()) {
            Method commit = next.getClass().getName().equals(REQUEST_WRAPPER)
                    ? ReflectionUtils.findMethod(next.getClass(), "commitSession")
                    : null;
            if (commit != null) {
                ReflectionUtils.makeAccessible(commit);
                ReflectionUtils.invokeMethod(commit, next);
            }
        }
    }
}
