package io.github.robustness.internal.context;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;

/**
 * What a {@link ContextCapturingRequest} has captured.
 *
 * @param request the request with the wrappers of Spring Session and of any filter that knows the user
 * @param user a {@link SecurityUser}, which is declared as an object because that class only loads with Spring Security
 */
public record CapturedContext(
        @Nullable HttpServletRequest request,
        @Nullable Object user,
        @Nullable LocaleContext locale,
        @Nullable Map<String, String> mdc) {
    /** For a request that has reached no filter. */
    public static final CapturedContext NONE = new CapturedContext(null, null, null, null);
}
