package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.exchange.ShieldedRequests;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Keeps MVC from hiding a failure from the shields. It is the first of MVC's exception resolvers, and does nothing for
 * a request that no shield covers.
 */
final class MvcBridge implements HandlerExceptionResolver, Ordered {

    private static final String EXCEPTION = MvcBridge.class.getName() + ".exception";

    /** The exception that MVC last tried to resolve in this request. */
    static @Nullable Throwable exceptionOf(HttpServletRequest request) {
        Object noted = request.getAttribute(EXCEPTION);
        Object exception = noted != null ? noted : request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE);
        return exception instanceof Throwable it ? it : null;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!ShieldedRequests.isShielded(response)) {
            return null;
        }
        if (ShieldedRequests.captureContext(request, response)) {
            request.setAttribute(EXCEPTION, exception);
        }
        boolean committed = response.isCommitted();
        if (ShieldedRequests.isHarmlessTimeout(exception, response)) {
            return new ModelAndView();
        }
        if (Causes.hasUnsafeCauseChain(exception)) {
            // MVC's resolvers and Security's filters would follow its causes until stack or heap ran out.
            if (committed || request.getDispatcherType() == DispatcherType.INCLUDE) {
                throw new IllegalStateException(
                        "The handler threw " + exception.getClass().getName());
            }
            try {
                response.sendError(500);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new ModelAndView();
        }
        if (committed || ShieldedRequests.isBodyUnreadable(exception, request, response)) {
            // The resolvers after this one would swallow it, or append their answer to what has been sent.
            throw Causes.rethrow(exception);
        }
        return null;
    }
}
