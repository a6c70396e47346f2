package io.github.robustness.internal.render;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;

/** Finds the application's templates and static pages, and renders them to memory. */
public final class Pages {

    public static final List<String> STATIC_LOCATIONS = List.of(
            "classpath:/META-INF/resources/", "classpath:/resources/", "classpath:/static/", "classpath:/public/");

    private final @Nullable ApplicationContext context;
    private final SharedModel sharedModel;
    private final Messages messages;
    private final Supplier<List<ViewResolver>> resolvers = SingletonSupplier.of(this::findResolvers);
    private final Supplier<TemplateAvailabilityProviders> templates =
            SingletonSupplier.of(() -> new TemplateAvailabilityProviders(Pages.class.getClassLoader()));
    private final Map<Integer, Optional<String>> errorPages = new ConcurrentHashMap<>();

    public Pages(@Nullable ApplicationContext context, @Nullable HandlerAdapter mvc, Messages messages) {
        this.context = context;
        this.sharedModel = new SharedModel(mvc);
        this.messages = messages;
    }

    /**
     * The application's page for the status, by Boot's convention, or else the built-in one. No rule asked for that page,
     * so its breaking does not change the status.
     */
    Content errorPage(
            @Nullable MediaType type, Problem problem, HttpServletResponse response, Consumer<Throwable> onBroken) {
        Optional<String> name = errorPages.computeIfAbsent(
                problem.reply().status(),
                status -> Stream.of("error/" + status, "error/" + status / 100 + "xx", "error")
                        .filter(page -> hasTemplate(page) || staticFile(page) != null)
                        .findFirst());
        try {
            if (name.isPresent()) {
                return view(name.get(), type, problem, response);
            }
        } catch (Exception e) {
            onBroken.accept(e);
        }
        return BuiltInPage.render(problem, Objects.requireNonNullElse(type, MediaType.TEXT_HTML));
    }

    Content view(String name, @Nullable MediaType type, Problem problem, HttpServletResponse response)
            throws Exception {
        Resource file = hasTemplate(name) ? null : staticFile(name);
        if (file != null) {
            // No charset is named, as when the file is served by itself: its meta tag decides.
            return new Content(Objects.requireNonNullElse(type, MediaType.TEXT_HTML), file.getContentAsByteArray());
        }
        PageBuffer page = new PageBuffer(response, problem.reply().status());
        HttpServletRequest request = problem.reply().failure().request();
        exposeContext(request);
        render(new ModelAndView(name, sharedModel.get(request, page)).addAllObjects(problem.model()), request, page);
        return page.content(type);
    }

    /** Renders as the DispatcherServlet would, though the request may never have reached it. */
    public void render(ModelAndView page, HttpServletRequest request, HttpServletResponse response) throws Exception {
        exposeContext(request);
        String name = page.getViewName();
        View view = name == null ? page.getView() : resolve(name, messages.locale(request));
        if (view == null) {
            throw new IllegalStateException("There is no template or static file for the view '" + name + "'");
        }
        view.render(page.getModel(), request, response);
    }

    /** Sets the attributes that views and exception handlers expect from MVC. */
    public void exposeContext(HttpServletRequest request) {
        if (request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) == null) {
            request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
            request.setAttribute(DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE, messages.localeResolver());
        }
    }

    private @Nullable View resolve(String name, Locale locale) throws Exception {
        for (ViewResolver resolver : resolvers.get()) {
            View view = resolver.resolveViewName(name, locale);
            // The JSP resolver makes a view of any name at all.
            if (view != null && (!(view instanceof InternalResourceView) || hasTemplate(name))) {
                return view;
            }
        }
        return null;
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

    private boolean hasTemplate(String name) {
        return context != null && templates.get().getProvider(name, context) != null;
    }

    private @Nullable Resource staticFile(String name) {
        if (context == null || name.contains("..")) {
            return null;
        }
        List<String> locations = Binder.get(context.getEnvironment())
                .bind("spring.web.resources.static-locations", Bindable.listOf(String.class))
                .orElseGet(() -> STATIC_LOCATIONS);
        for (String location : locations) {
            Resource file = context.getResource(location + (location.endsWith("/") ? "" : "/") + name + ".html");
            if (file.exists()) {
                return file;
            }
        }
        return null;
    }
}
