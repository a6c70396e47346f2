package io.github.robustness.internal.mvc;

import io.github.robustness.internal.render.application.BootType;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.ErrorRequest;
import io.github.robustness.internal.render.page.PageDispatch;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.UrlBasedViewResolver;

/**
 * Asks the application's own {@code ErrorViewResolver}s for a page. Boot's default one is skipped, because shields
 * already look for the same {@code error/404} pages.
 */
final class ErrorViewResolvers {
    private final List<?> resolvers;
    private final Views views;

    ErrorViewResolvers(@Nullable ApplicationContext context, Views views) {
        this.resolvers = BootType.ERROR_VIEW_RESOLVER.beans(context).stream()
                .filter(resolver -> !BootType.isStock(resolver))
                .toList();
        this.views = views;
    }

    @Nullable
    Content render(Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem) throws Exception {
        HttpStatus status = Objects.requireNonNullElse(
                HttpStatus.resolve(problem.reply().status()), HttpStatus.INTERNAL_SERVER_ERROR);
        for (Object resolver : resolvers) {
            ErrorRequest request = new ErrorRequest(problem.reply());
            views.prepare(request);
            if (BootType.ERROR_VIEW_RESOLVER.call(
                            resolver, "resolveErrorView", request, status, Collections.unmodifiableMap(model))
                    instanceof ModelAndView page) {
                String name = Objects.requireNonNullElse(page.getViewName(), "");
                return name.startsWith(UrlBasedViewResolver.FORWARD_URL_PREFIX)
                        ? PageDispatch.render(
                                name.substring(UrlBasedViewResolver.FORWARD_URL_PREFIX.length()), type, problem)
                        : views.render(views.viewOf(page), page.getModel(), request, type, problem);
            }
        }
        return null;
    }
}
