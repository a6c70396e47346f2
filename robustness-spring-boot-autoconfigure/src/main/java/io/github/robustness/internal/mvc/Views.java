package io.github.robustness.internal.mvc;

import io.github.robustness.internal.render.application.Beans;
import io.github.robustness.internal.render.application.BootType;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.PageBuffer;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;

/** Renders views as the DispatcherServlet would, though the request may never have reached it. */
final class Views {
    private final @Nullable ApplicationContext context;
    private final SharedModel sharedModel;
    private final @Nullable LocaleResolver localeResolver;
    private final @Nullable FlashMapManager flashMaps;
    private final Supplier<List<ViewResolver>> resolvers = SingletonSupplier.of(this::findResolvers);
    private final Supplier<TemplateAvailabilityProviders> templates =
            SingletonSupplier.of(() -> new TemplateAvailabilityProviders(Views.class.getClassLoader()));

    Views(@Nullable ApplicationContext context, SharedModel sharedModel) {
        this.context = context;
        this.sharedModel = sharedModel;
        localeResolver = Beans.find(context, DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME, LocaleResolver.class);
        flashMaps = Beans.find(context, DispatcherServlet.FLASH_MAP_MANAGER_BEAN_NAME, FlashMapManager.class);
    }

    Locale locale(HttpServletRequest request) {
        return localeResolver == null ? request.getLocale() : localeResolver.resolveLocale(request);
    }

    /** Renders to memory. Returns null if there is no view of that name. */
    @Nullable
    Content render(String name, Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem)
            throws Exception {
        HttpServletRequest request = problem.reply().failure().request();
        prepare(request);
        View view = resolve(name);
        return view == null ? null : render(view, model, request, type, problem);
    }

    Content render(
            View view, Map<String, ?> model, HttpServletRequest request, @Nullable MediaType type, Problem problem)
            throws Exception {
        PageBuffer page = new PageBuffer(problem.response(), problem.reply().status());
        Map<String, @Nullable Object> all = new LinkedHashMap<>(sharedModel.get(request, page));
        all.putAll(model);
        view.render(all, request, page);
        return page.finish(type);
    }

    /** Returns the view that an exception handler or an error view resolver has chosen. */
    View viewOf(ModelAndView page) throws Exception {
        String name = page.getViewName();
        View view = name == null ? page.getView() : resolve(name);
        if (view == null) {
            throw new IllegalStateException("There is no template for the view '" + name + "'");
        }
        return view;
    }

    /** Whether the application has a {@code View} bean of this name. Boot's whitelabel page does not count. */
    boolean hasBean(String name) {
        View view = Beans.find(context, name, View.class);
        return view != null && !BootType.isStock(view);
    }

    /**
     * Sets the request attributes that the DispatcherServlet would have set, which views and exception handlers expect.
     */
    void prepare(HttpServletRequest request) {
        if (request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) == null) {
            request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
            request.setAttribute(DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE, localeResolver);
        }
        if (flashMaps != null) {
            request.setAttribute(DispatcherServlet.OUTPUT_FLASH_MAP_ATTRIBUTE, new FlashMap());
            request.setAttribute(DispatcherServlet.FLASH_MAP_MANAGER_ATTRIBUTE, flashMaps);
        }
        // RequestMappingHandlerAdapter would write a leftover async result in place of the next handler's own.
        if (request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE) instanceof WebAsyncManager async
                && async.hasConcurrentResult()) {
            async.clearConcurrentResult();
        }
    }

    private @Nullable View resolve(String name) throws Exception {
        for (ViewResolver resolver : resolvers.get()) {
            View view = resolver.resolveViewName(name, LocaleContextHolder.getLocale());
            // InternalResourceViewResolver returns a view for any name, whether or not the JSP exists.
            if (view != null && (!(view instanceof InternalResourceView) || hasTemplate(name))) {
                return view;
            }
        }
        return null;
    }

    private boolean hasTemplate(String name) {
        return context != null && templates.get().getProvider(name, context) != null;
    }

    private List<ViewResolver> findResolvers() {
        // The negotiating resolver would find no page for a client that did not ask for HTML.
        return context == null
                ? List.of()
                : context.getBeanProvider(ViewResolver.class)
                        .orderedStream()
                        .filter(resolver -> !(resolver instanceof ContentNegotiatingViewResolver))
                        .toList();
    }
}
