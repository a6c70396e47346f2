package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SecurityFailures;
import io.github.robustness.internal.render.application.Beans;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Offers a failure that MVC never saw to the application's global {@code @ExceptionHandler}s. */
final class ExceptionHandlers {
    private final List<ExceptionHandlerExceptionResolver> resolvers;
    private final HandlerLookup lookup = new HandlerLookup();
    private final Views views;

    ExceptionHandlers(@Nullable ApplicationContext context, Views views) {
        HandlerExceptionResolverComposite all = Beans.find(
                context,
                DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME,
                HandlerExceptionResolverComposite.class);
        this.resolvers = all == null
                ? List.of()
                : all.getExceptionResolvers().stream()
                        .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                        .map(ExceptionHandlerExceptionResolver.class::cast)
                        .toList();
        this.views = views;
    }

    /** Whether there is a handler that could take the failure, and MVC has not already offered it. */
    boolean mayAnswer(CaughtFailure failure) {
        if (resolvers.isEmpty() || Causes.hasUnsafeCauseChain(failure.exception())) {
            return false;
        }
        if (SecurityFailures.isSentBySecurity(failure)) {
            Exception standIn = SecurityStandIn.forStatus(failure.declaredStatusOr500());
            return !wasOfferedByMvc(failure)
                    && resolvers.stream()
                            .anyMatch(it -> HandlerLookup.findSpecific(it, failure.request(), standIn) != null);
        }
        Throwable offered = MvcBridge.exceptionOf(failure.request());
        return offered == null || !Causes.isSame(Causes.unwrap(offered), failure.exception());
    }

    /**
     * A handler that has rethrown a controller's {@code AccessDeniedException} is not asked about the 403 that follows. If
     * Security sends a 401 for it, that is a new question.
     */
    private static boolean wasOfferedByMvc(CaughtFailure failure) {
        return SecurityStandIn.standsFor(MvcBridge.exceptionOf(failure.request()), failure.declaredStatusOr500());
    }

    /** Whether the handler that takes this failure is a broad one. */
    boolean isTakenByBroadHandler(CaughtFailure failure) {
        for (ExceptionHandlerExceptionResolver resolver : resolvers) {
            HandlerMatch match = lookup.find(resolver, failure.request(), null, exceptionOf(failure));
            if (match != null) {
                return match.isBroad();
            }
        }
        return false;
    }

    /** Returns whether a handler has answered on the response. */
    boolean offer(CaughtFailure failure, HttpServletResponse response) throws Exception {
        HttpServletRequest request = failure.request();
        views.prepare(request);
        for (ExceptionHandlerExceptionResolver resolver : resolvers) {
            ModelAndView page = SecurityFailures.isSentBySecurity(failure)
                    ? offerToSpecificHandler(resolver, failure, response)
                    : resolver.resolveException(request, response, null, exceptionOf(failure));
            if (page != null) {
                render(page, request, response);
                return true;
            }
        }
        return false;
    }

    private static @Nullable ModelAndView offerToSpecificHandler(
            ExceptionHandlerExceptionResolver resolver, CaughtFailure failure, HttpServletResponse response) {
        Exception standIn = SecurityStandIn.forStatus(failure.declaredStatusOr500());
        HandlerMatch match = HandlerLookup.findSpecific(resolver, failure.request(), standIn);
        if (match == null || match.advice() == null) {
            return null;
        }
        // The resolver asks the failed controller first. Naming the advice as that controller skips earlier broad
        // handlers.
        HandlerMethod advice = new HandlerMethod(match.advice().resolveBean(), match.method());
        return resolver.resolveException(failure.request(), response, advice, standIn);
    }

    /** MVC's resolvers take only an {@code Exception}, so an {@code Error} is wrapped as the DispatcherServlet wraps it. */
    private static Exception exceptionOf(CaughtFailure failure) {
        return failure.exception() instanceof Exception it ? it : new ServletException(failure.exception());
    }

    private void render(ModelAndView page, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (page.getStatus() != null) {
            response.setStatus(page.getStatus().value());
        }
        if (page.hasView()) {
            views.viewOf(page).render(page.getModel(), request, response);
        }
    }
}
