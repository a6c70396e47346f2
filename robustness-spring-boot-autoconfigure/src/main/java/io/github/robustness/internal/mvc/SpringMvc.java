package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.render.Content;
import io.github.robustness.internal.render.Mvc;
import io.github.robustness.internal.render.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** The application's MVC beans. They are looked up at the first failure, since filters are made before them. */
public final class SpringMvc implements Mvc {
    private final @Nullable RequestMappingHandlerAdapter adapter;
    private final Views views;
    private final ExceptionHandlers handlers;

    public SpringMvc(@Nullable ApplicationContext context) {
        adapter = MvcBeans.find(context, "requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        views = new Views(context, new SharedModel(adapter));
        handlers = new ExceptionHandlers(context, views);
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
    public @Nullable Content view(String name, @Nullable MediaType type, Problem problem) throws Exception {
        return views.render(name, type, problem);
    }

    @Override
    public @Nullable Throwable exceptionOf(HttpServletRequest request) {
        return MvcBridge.exceptionOf(request);
    }

    @Override
    public boolean hasHandlersFor(CaughtFailure failure) {
        return handlers.couldAnswer(failure);
    }

    @Override
    public boolean offerToHandlers(CaughtFailure failure, HttpServletResponse response) throws Exception {
        return handlers.offer(failure, response);
    }
}
