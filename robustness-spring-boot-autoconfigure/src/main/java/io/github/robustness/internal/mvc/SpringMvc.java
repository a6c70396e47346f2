package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.observe.FailureIdMdc;
import io.github.robustness.internal.render.application.Beans;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.header.ErrorIdHeader;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The application's MVC beans. They are looked up at the first failure, since filters are made before them. */
public final class SpringMvc implements Mvc {
    private final @Nullable RequestMappingHandlerAdapter adapter;
    private final Views views;
    private final ExceptionHandlers handlers;
    private final Supplier<ErrorViewResolvers> errorViews;
    private final @Nullable JsonRoutes jsonRoutes;
    private final @Nullable CorsHeaders cors;

    public SpringMvc(@Nullable ApplicationContext context) {
        adapter = Beans.find(context, "requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        views = new Views(context, new SharedModel(adapter));
        handlers = new ExceptionHandlers(context, views);
        errorViews = SingletonSupplier.of(() -> new ErrorViewResolvers(context, views));
        if (context == null) {
            jsonRoutes = null;
            cors = null;
        } else {
            Routes routes = new Routes(context);
            jsonRoutes = new JsonRoutes(routes);
            cors = new CorsHeaders(SingletonSupplier.of(() -> new CorsSettings(context, routes)));
        }
    }

    @Override
    public List<HttpMessageConverter<?>> converters() {
        return adapter == null ? List.of() : adapter.getMessageConverters();
    }

    @Override
    public Locale locale(HttpServletRequest request) {
        return views.locale(request);
    }

    @Override
    public @Nullable Content view(
            String name, Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem)
            throws Exception {
        return views.render(name, model, type, problem);
    }

    @Override
    public @Nullable Content resolvedErrorView(
            Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem) throws Exception {
        return errorViews.get().render(model, type, problem);
    }

    @Override
    public boolean hasViewBean(String name) {
        return views.hasBean(name);
    }

    @Override
    public boolean producesOnlyJson(HttpServletRequest request) {
        return jsonRoutes != null && jsonRoutes.producesOnlyJson(request);
    }

    @Override
    public List<Rendered.Header> corsHeaders(HttpServletRequest request, HttpServletResponse response) {
        return cors == null ? List.of() : cors.missingFrom(request, response);
    }

    @Override
    public @Nullable Throwable exceptionOf(HttpServletRequest request) {
        return MvcBridge.exceptionOf(request);
    }

    @Override
    public boolean hasHandlersFor(CaughtFailure failure) {
        return handlers.mayAnswer(failure);
    }

    @Override
    public boolean offerToHandlers(CaughtFailure failure, HttpServletResponse response) throws Exception {
        corsHeaders(failure.request(), response).forEach(header -> response.addHeader(header.name(), header.value()));
        ErrorIdHeader.set(response, failure.id());
        FailureIdMdc mdc = FailureIdMdc.put(failure.id());
        try {
            return handlers.offer(failure, response);
        } finally {
            mdc.restore();
        }
    }

    @Override
    public boolean isTakenByBroadHandler(CaughtFailure failure) {
        return handlers.isTakenByBroadHandler(failure);
    }

    @Override
    public boolean answerUnclaimed(CaughtFailure failure, HttpServletResponse response) {
        try {
            return ProblemDetailsAdvice.answerNextTime(failure) && handlers.offer(failure, response);
        } catch (Exception e) {
            LoggerFactory.getLogger(SpringMvc.class).warn("The problem-details advice failed: {}", e.toString());
            return false;
        }
    }
}
