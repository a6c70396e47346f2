package io.github.robustness.internal.context;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The request as it reached a shield, with the user and the session that the failing code had. */
final class ContextRequest extends HttpServletRequestWrapper {
    private final HttpServletRequest innermost;
    private final @Nullable Object user;
    private boolean sessionUsed;

    ContextRequest(HttpServletRequest request, CapturedContext captured) {
        super(request);
        this.innermost = Objects.requireNonNullElse(captured.request(), request);
        this.user = captured.user();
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

    void saveSession() {
        SpringSessionInternals.saveSession(innermost);
    }
}
