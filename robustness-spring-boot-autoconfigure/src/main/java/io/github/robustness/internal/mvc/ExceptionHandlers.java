package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.render.application.Beans;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** The application's global {@code @ExceptionHandler}s, for exceptions that MVC never saw. */
final class ExceptionHandlers {
    private final List<HandlerExceptionResolver> resolvers;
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
                        .toList();
        this.views = views;
    }

    boolean mayAnswer(CaughtFailure failure) {
        Throwable refused = MvcBridge.exceptionOf(failure.request());
        return !resolvers.isEmpty()
                && !Causes.hasUnsafeCauseChain(failure.exception())
                && (refused == null || !Causes.isSame(Causes.unwrap(refused), failure.exception()));
    }

    boolean offer(CaughtFailure failure, HttpServletResponse response) throws Exception {
        HttpServletRequest request = failure.request();
        Exception exception =
                failure.exception() instanceof Exception it ? it : new ServletException(failure.exception());
        views.prepare(request);
        for (HandlerExceptionResolver resolver : resolvers) {
            ModelAndView page = resolver.resolveException(request, response, null, exception);
            if (page != null) {
                if (page.getStatus() != null) {
                    response.setStatus(page.getStatus().value());
                }
                if (page.hasView()) {
                    views.viewOf(page).render(page.getModel(), request, response);
                }
                return true;
            }
        }
        return false;
    }
}
