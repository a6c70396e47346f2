package io.github.robustness.internal.context;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.lang.reflect.Method;
import java.security.Principal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The request as it reached a shield, with the user and the session that the failing code had. */
final class ContextRequest extends HttpServletRequestWrapper {
    private static final String SPRING_SESSION =
            "org.springframework.session.web.http.SessionRepositoryFilter$SessionRepositoryRequestWrapper";

    private final HttpServletRequest innermost;
    private final @Nullable Object user;
    private boolean sessionUsed;

    ContextRequest(HttpServletRequest request, CapturedContext noted) {
        super(request);
        this.innermost = Objects.requireNonNullElse(noted.request(), request);
        this.user = noted.user();
    }

    @Override
    public @Nullable Principal getUserPrincipal() {
        Principal own = innermost.getUserPrincipal();
        return own != null || user == null ? own : ((SecurityUser) user).principal();
    }

    @Override
    public @Nullable String getRemoteUser() {
        Principal principal = getUserPrincipal();
        return principal != null ? principal.getName() : innermost.getRemoteUser();
    }

    @Override
    public boolean isUserInRole(String role) {
        return innermost.isUserInRole(role) || (user != null && ((SecurityUser) user).hasRole(role));
    }

    @Override
    public HttpSession getSession() {
        sessionUsed = true;
        return innermost.getSession();
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        sessionUsed |= create;
        return innermost.getSession(create);
    }

    @Override
    public @Nullable String getRequestedSessionId() {
        return innermost.getRequestedSessionId();
    }

    @Override
    public boolean isRequestedSessionIdValid() {
        return innermost.isRequestedSessionIdValid();
    }

    boolean isSessionUsed() {
        return sessionUsed;
    }

    /** Spring Session saves a session, and sets its cookie, as its filter returns. That has already happened. */
    void saveSession() {
        if (getAttribute("org.springframework.session.SessionRepository.CURRENT_SESSION") == null) {
            return;
        }
        for (ServletRequest next = innermost;
                next instanceof ServletRequestWrapper wrapper;
                next = wrapper.getRequest()) {
            Method commit = next.getClass().getName().equals(SPRING_SESSION)
                    ? ReflectionUtils.findMethod(next.getClass(), "commitSession")
                    : null;
            if (commit != null) {
                ReflectionUtils.makeAccessible(commit);
                ReflectionUtils.invokeMethod(commit, next);
            }
        }
    }
}
