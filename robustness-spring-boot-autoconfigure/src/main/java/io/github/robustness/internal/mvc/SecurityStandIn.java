package io.github.robustness.internal.mvc;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.AuthenticationException;

/**
 * Makes the exception that an advice gets for one of Spring Security's 401s or 403s. Security's filters keep the original
 * to themselves. This class is loaded only when Security has sent such a status.
 */
final class SecurityStandIn {
    private SecurityStandIn() {}

    static Exception forStatus(int status) {
        return status == 401
                ? new InsufficientAuthenticationException("Authentication is required")
                : new AccessDeniedException("Access Denied");
    }

    /** Whether the stand-in for this status is the same kind of exception as this one. */
    static boolean standsFor(@Nullable Throwable exception, int status) {
        return status == 401
                ? exception instanceof AuthenticationException
                : exception instanceof AccessDeniedException;
    }
}
