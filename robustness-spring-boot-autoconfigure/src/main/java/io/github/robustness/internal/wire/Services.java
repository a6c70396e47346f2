package io.github.robustness.internal.wire;

import io.github.robustness.internal.observe.FailureLog;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Converters;
import io.github.robustness.internal.render.Messages;
import io.github.robustness.internal.render.Pages;
import io.github.robustness.internal.render.Renderer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * What a shield borrows from the application. It is looked up at the first failure, since filters are made before MVC.
 *
 * @param handlers the resolvers that run {@code @ExceptionHandler}s
 */
record Services(
        Renderer renderer, Messages messages, Pages pages, Observer observer, List<HandlerExceptionResolver> handlers) {

    static Services of(@Nullable ApplicationContext context) {
        Messages messages = new Messages(
                bean(context, AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class),
                bean(context, DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME, LocaleResolver.class));
        RequestMappingHandlerAdapter mvc =
                bean(context, "requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        Pages pages = new Pages(context, mvc, messages);
        Observer observer = bean(context, "robustnessObserver", Observer.class);
        HandlerExceptionResolverComposite resolvers = bean(
                context,
                DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME,
                HandlerExceptionResolverComposite.class);
        return new Services(
                new Renderer(new Converters(mvc == null ? List.of() : mvc.getMessageConverters()), messages, pages),
                messages,
                pages,
                observer != null ? observer : new Observer(FailureLog.withDefaults(), (shield, verdict) -> {}),
                resolvers == null
                        ? List.of()
                        : resolvers.getExceptionResolvers().stream()
                                .filter(ExceptionHandlerExceptionResolver.class::isInstance)
                                .toList());
    }

    private static <T> @Nullable T bean(@Nullable ApplicationContext context, String name, Class<T> type) {
        Object bean = context != null && context.containsBean(name) ? context.getBean(name) : null;
        return type.isInstance(bean) ? type.cast(bean) : null;
    }
}
