package io.github.robustness.internal.context;

import io.github.robustness.internal.engine.SecurityFailures;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Keeps the user, session, locale and MDC that the thread had at the innermost point that a request reached. The filters
 * that set these up are inside most shields, and have cleared them by the time that a failure comes out.
 *
 * <p>A success is captured too, because a filter may still fail on the way out. The values are therefore fields of the
 * shield's request wrapper, which costs neither an object nor a request attribute.
 */
public class ContextCapturingRequest extends HttpServletRequestWrapper {
    private @Nullable HttpServletRequest innermostRequest;
    private @Nullable Object user;
    private @Nullable LocaleContext locale;
    private @Nullable Map<String, String> mdc;
    private boolean captured;
    private boolean capturedInAsyncDispatch;

    public ContextCapturingRequest(HttpServletRequest request) {
        super(request);
    }

    /**
     * Captures what this thread has. The first capture of a dispatch stands, because it is the innermost. An async
     * dispatch adds to what the first dispatch had.
     *
     * @param current any wrapper of the request in the running dispatch
     * @param innermost the request with all its wrappers, or null to take it from {@link RequestContextHolder}
     */
    public final void capture(HttpServletRequest current, @Nullable HttpServletRequest innermost) {
        boolean async = current.getDispatcherType() == DispatcherType.ASYNC;
        if (async ? capturedInAsyncDispatch : captured) {
            return;
        }
        captured = true;
        capturedInAsyncDispatch = async;
        if (innermost != null) {
            innermostRequest = innermost;
        } else if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes scope) {
            innermostRequest = scope.getRequest();
        }
        // Filters that authenticate often skip an async dispatch, so the first dispatch's user is kept.
        if (user == null && SecurityFailures.isInsideSecurity(current)) {
            user = SecurityUser.current();
        }
        locale = LocaleContextHolder.getLocaleContext();
        mdc = merge(mdc, MDC.getCopyOfContextMap());
    }

    private static @Nullable Map<String, String> merge(
            @Nullable Map<String, String> earlier, @Nullable Map<String, String> later) {
        if (earlier == null || later == null) {
            return earlier == null ? later : earlier;
        }
        Map<String, String> both = new HashMap<>(earlier);
        both.putAll(later);
        return both;
    }

    protected final boolean hasCaptured() {
        return captured;
    }

    public final CapturedContext capturedContext() {
        return new CapturedContext(innermostRequest, user, locale, mdc);
    }
}
