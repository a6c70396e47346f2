package io.github.robustness.internal.context;

import java.security.Principal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * The user as Spring Security knows it. This class is loaded only where Security is present. The context is kept as a
 * supplier, because reading it may load a session.
 */
record SecurityUser(Supplier<SecurityContext> context) {
    static Object current() {
        return new SecurityUser(SecurityContextHolder.getDeferredContext());
    }

    <T> T actAs(Supplier<T> work) {
        SecurityContext outer = SecurityContextHolder.getContext();
        try {
            SecurityContextHolder.setDeferredContext(context);
            return work.get();
        } finally {
            if (outer.getAuthentication() == null) {
                SecurityContextHolder.clearContext();
            } else {
                SecurityContextHolder.setContext(outer);
            }
        }
    }

    @Nullable
    Principal principal() {
        Authentication user = context.get().getAuthentication();
        return user != null && user.isAuthenticated() && !(user instanceof AnonymousAuthenticationToken) ? user : null;
    }

    boolean hasRole(String role) {
        return principal() instanceof Authentication user
                && user.getAuthorities().stream().anyMatch(it -> ("ROLE_" + role).equals(it.getAuthority()));
    }
}
