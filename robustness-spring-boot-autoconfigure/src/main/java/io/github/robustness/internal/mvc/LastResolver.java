package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.exchange.ShieldedRequests;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;

/** MVC's last resolver, but for three habits under a shield. */
final class LastResolver extends DefaultHandlerExceptionResolver {
    private final DefaultHandlerExceptionResolver unshielded = new DefaultHandlerExceptionResolver();

    LastResolver() {
        // It would log a warning, which quotes the client's input, beside the shield's own line.
        setWarnLogCategory("");
    }

    /** Takes the place of MVC's own, unless the application has a subclass of its own there. */
    static void install(HandlerExceptionResolverComposite composite) {
        composite.setExceptionResolvers(composite.getExceptionResolvers().stream()
                .map(resolver ->
                        resolver.getClass() == DefaultHandlerExceptionResolver.class ? new LastResolver() : resolver)
                .toList());
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!ShieldedRequests.isShielded(response)) {
            return unshielded.resolveException(request, response, handler, exception);
        }
        // It would take a backend's broken pipe for the client's, and on Spring 6 answer with an empty 200.
        if (!(exception instanceof ErrorResponse) && looksLikeDisconnect(exception)) {
            return null;
        }
        // It would send a status that a feature knows to be wrong.
        return Declared.bySources(Causes.chain(exception), request).isPresent()
                ? null
                : super.resolveException(request, response, handler, exception);
    }

    static boolean looksLikeDisconnect(Exception exception) {
        try {
            return DisconnectedClientHelper.isClientDisconnectedException(exception);
        } catch (RuntimeException e) {
            return true; // Its getMessage throws, so MVC can make nothing of it either.
        }
    }
}
