package io.github.robustness.internal.wire;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Keeps MVC from hiding a failure from the shields. It is the first of MVC's exception resolvers, and does nothing for
 * a request that no shield covers.
 */
public final class MvcBridge implements HandlerExceptionResolver, Ordered {

    private static final String EXCEPTION = MvcBridge.class.getName() + ".exception";

    private static final String REASON = MvcBridge.class.getName() + ".reason";

    /** The exception that MVC last tried to resolve in this request. */
    static @Nullable Throwable exceptionOf(HttpServletRequest request) {
        Object noted = request.getAttribute(EXCEPTION);
        Object exception = noted != null ? noted : request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE);
        return exception instanceof Throwable it ? it : null;
    }

    /**
     * Whether the {@code sendError} under way carries the reason of a method's {@code @ResponseStatus}. Only its caller
     * tells that from any other message. The answer is kept for the shields further out.
     */
    static boolean isReason(HttpServletRequest request, String message) {
        boolean reason = message.equals(request.getAttribute(REASON))
                || StackWalker.getInstance()
                        .walk(frames -> frames.map(StackWalker.StackFrame::getMethodName)
                                .skip(1)
                                .dropWhile("sendError"::equals)
                                .limit(1)
                                .anyMatch("setResponseStatus"::equals));
        request.setAttribute(REASON, reason ? message : null);
        return reason;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        ShieldResponse shielded = ShieldResponse.in(response);
        if (shielded == null) {
            return null;
        }
        if (!shielded.isSealed()) {
            request.setAttribute(EXCEPTION, exception);
        }
        ThreadLocals.rememberUser(request);
        boolean committed = response.isCommitted();
        if (Disconnects.isEndOfEventStream(exception, response)) {
            return new ModelAndView();
        }
        if (Causes.isTreacherous(exception)) {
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
        if (committed || Disconnects.isClientGone(Causes.chain(exception), false, false)) {
            // The resolvers after this one would swallow it, or append their answer to what has been sent.
            throw Causes.rethrow(exception);
        }
        return null;
    }

    /** Puts {@link LastResolver} in the place of MVC's own, unless the application has a subclass of its own there. */
    public static void replaceLastResolver(HandlerExceptionResolverComposite composite) {
        composite.setExceptionResolvers(composite.getExceptionResolvers().stream()
                .map(resolver ->
                        resolver.getClass() == DefaultHandlerExceptionResolver.class ? new LastResolver() : resolver)
                .toList());
    }

    /** MVC's last resolver, but for two habits under a shield. */
    private static final class LastResolver extends DefaultHandlerExceptionResolver {

        private final DefaultHandlerExceptionResolver unshielded = new DefaultHandlerExceptionResolver();

        LastResolver() {
            // It would log a warning, which quotes the client's input, beside the shield's own line.
            setWarnLogCategory("");
        }

        @Override
        public @Nullable ModelAndView resolveException(
                HttpServletRequest request,
                HttpServletResponse response,
                @Nullable Object handler,
                Exception exception) {
            if (ShieldResponse.in(response) == null) {
                return unshielded.resolveException(request, response, handler, exception);
            }
            // It would take a backend's broken pipe for the client's, and on Spring 6 answer with an empty 200.
            return !(exception instanceof ErrorResponse) && looksLikeDisconnect(exception)
                    ? null
                    : super.resolveException(request, response, handler, exception);
        }

        private static boolean looksLikeDisconnect(Exception exception) {
            try {
                return DisconnectedClientHelper.isClientDisconnectedException(exception);
            } catch (RuntimeException e) {
                return true; // Its getMessage throws, so MVC can make nothing of it either.
            }
        }
    }
}
