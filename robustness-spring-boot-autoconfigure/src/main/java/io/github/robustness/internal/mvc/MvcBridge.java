package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.exchange.EventStreams;
import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.observe.UnobservedHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * The first of MVC's exception resolvers. It keeps the others from hiding a failure from the shields, and does nothing
 * for a request that no shield covers.
 */
final class MvcBridge implements HandlerExceptionResolver, Ordered {
    private static final String EXCEPTION = MvcBridge.class.getName() + ".exception";

    private final ObjectProvider<HandlerExceptionResolver> resolvers;

    MvcBridge(ObjectProvider<HandlerExceptionResolver> resolvers) {
        this.resolvers = resolvers;
    }

    /** Returns the exception that MVC last tried to resolve in this request. */
    static @Nullable Throwable exceptionOf(HttpServletRequest request) {
        Object recorded = request.getAttribute(EXCEPTION);
        Object exception = recorded != null ? recorded : request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE);
        return exception instanceof Throwable it ? it : null;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    /** Returns null to let the other resolvers go on, or an empty view to stop them. Throws to go to the shields. */
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!ShieldedRequests.isShielded(response)) {
            return null;
        }
        ShieldedRequests.stopWorkersOutput(response);
        if (ShieldedRequests.captureContext(request, response)) {
            request.setAttribute(EXCEPTION, exception);
        }
        if (ShieldedRequests.isHarmlessTimeout(exception, response)) {
            writeLastEvent(request, response, handler, exception);
            return new ModelAndView();
        }
        if (Causes.hasUnsafeCauseChain(exception)) {
            return hideFromOtherResolvers(request, response, exception);
        }
        if (response.isCommitted()) {
            return resolveAfterCommit(request, response, handler, exception);
        }
        if (ShieldedRequests.isBodyUnreadable(exception, request, response)) {
            throw Causes.rethrow(exception); // The container has set an error of its own, which only a shield can undo.
        }
        return null;
    }

    /** MVC's resolvers and Security's filters would follow the exception's causes until the stack or the heap ran out. */
    private static ModelAndView hideFromOtherResolvers(
            HttpServletRequest request, HttpServletResponse response, Exception exception) {
        if (response.isCommitted() || request.getDispatcherType() == DispatcherType.INCLUDE) {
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

    /**
     * The other resolvers would swallow the exception, or append their answer to what has been sent, and the client would
     * see a success. So it goes to the shields, which abort the transfer, unless the response is complete as it is.
     */
    private ModelAndView resolveAfterCommit(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        boolean complete = ShieldedRequests.isDownloadWhole(response)
                ? isUnwritableReturnValue(exception)
                : !(exception instanceof AsyncRequestNotUsableException)
                        && writeLastEvent(request, response, handler, exception);
        if (!complete) {
            throw Causes.rethrow(exception);
        }
        ShieldedRequests.resolvedAfterCommit(exception, response);
        return new ModelAndView();
    }

    /** Without the starter, MVC swallows these too. Some filters finish the response only on a normal return. */
    private static boolean isUnwritableReturnValue(Exception exception) {
        return exception instanceof HttpMessageNotWritableException
                || exception instanceof HttpMediaTypeNotAcceptableException
                || exception instanceof AsyncRequestNotUsableException;
    }

    /** Returns whether an {@code @ExceptionHandler} has written to an event stream. A view is not rendered into one. */
    private boolean writeLastEvent(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        return EventStreams.writeLastEvent(
                response,
                () -> resolvers
                        .orderedStream()
                        .flatMap(resolver -> resolver instanceof HandlerExceptionResolverComposite composite
                                ? composite.getExceptionResolvers().stream()
                                : Stream.of(resolver))
                        .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                        .map(resolver -> UnobservedHandler.run(
                                request, () -> resolver.resolveException(request, response, handler, exception)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .isPresent());
    }
}
