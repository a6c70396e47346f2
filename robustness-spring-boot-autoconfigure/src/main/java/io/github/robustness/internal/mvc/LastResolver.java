package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.exchange.SpringMvcInternals;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.util.DisconnectedClientHelper;

/**
 * Replaces MVC's {@link DefaultHandlerExceptionResolver}, and keeps whatever the application has set on it. Under a shield
 * it differs in three ways:
 *
 * <ul>
 *   <li>It leaves an exception that looks like a client's disconnect to the shield. MVC takes a backend's broken pipe for
 *       the client's, and Spring 6.2 then answers with an empty 200.
 *   <li>It leaves an exception to the shield if a feature knows a better status for it than MVC's.
 *   <li>It does not log its "Resolved" warning, which quotes the client's input beside the shield's own line. It still
 *       does if the application has given that warning a category of its own.
 * </ul>
 */
final class LastResolver extends DefaultHandlerExceptionResolver {
    private final HandlerExceptionResolver original;

    private LastResolver(HandlerExceptionResolver original) {
        this.original = original;
        ReflectionUtils.shallowCopyFieldState(original, this);
        if (!SpringMvcInternals.hasOwnWarnLogCategory(original)) {
            setWarnLogCategory("");
        }
    }

    /** Takes the place of MVC's own resolver. An application's subclass of it is left alone. */
    static void install(HandlerExceptionResolverComposite composite) {
        composite.setExceptionResolvers(composite.getExceptionResolvers().stream()
                .map(resolver -> resolver.getClass() == DefaultHandlerExceptionResolver.class
                        ? new LastResolver(resolver)
                        : resolver)
                .toList());
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!ShieldedRequests.isShielded(response)) {
            return original.resolveException(request, response, handler, exception);
        }
        if (!(exception instanceof ErrorResponse) && looksLikeDisconnect(exception)) {
            return null;
        }
        return Declared.bySources(Causes.chain(exception), request).isPresent()
                ? null
                : super.resolveException(request, response, handler, exception);
    }

    static boolean looksLikeDisconnect(Exception exception) {
        try {
            return DisconnectedClientHelper.isClientDisconnectedException(exception);
        } catch (RuntimeException e) {
            return true; // The exception's getMessage() throws, which MVC's resolver would not survive either.
        }
    }
}
