package io.github.robustness.internal.render;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

/** Finds the application's templates and static pages, and renders them to memory. */
public final class Pages {

    public static final List<String> STATIC_LOCATIONS = List.of(
            "classpath:/META-INF/resources/", "classpath:/resources/", "classpath:/static/", "classpath:/public/");

    private final @Nullable ApplicationContext context;
    private final Mvc mvc;
    private final Supplier<TemplateAvailabilityProviders> templates =
            SingletonSupplier.of(() -> new TemplateAvailabilityProviders(Pages.class.getClassLoader()));
    private final Map<Integer, Optional<String>> errorPages = new ConcurrentHashMap<>();

    public Pages(@Nullable ApplicationContext context, Mvc mvc) {
        this.context = context;
        this.mvc = mvc;
    }

    /**
     * The application's page for the status, by Boot's convention, or else the built-in one. No rule asked for that page,
     * so its breaking does not change the status.
     */
    public Content errorPage(@Nullable MediaType type, Problem problem) {
        Optional<String> name = errorPages.computeIfAbsent(
                problem.reply().status(),
                status -> Stream.of("error/" + status, "error/" + status / 100 + "xx", "error")
                        .filter(page -> hasTemplate(page) || staticFile(page) != null)
                        .findFirst());
        try {
            if (name.isPresent()) {
                return view(name.get(), type, problem);
            }
        } catch (Exception e) {
            problem.onBrokenPage().accept(e);
        }
        return BuiltInPage.render(problem, Objects.requireNonNullElse(type, MediaType.TEXT_HTML));
    }

    Content view(String name, @Nullable MediaType type, Problem problem) throws Exception {
        Resource file = hasTemplate(name) ? null : staticFile(name);
        if (file != null) {
            // No charset is named, as when the file is served by itself: its meta tag decides.
            return new Content(Objects.requireNonNullElse(type, MediaType.TEXT_HTML), file.getContentAsByteArray());
        }
        Content page = mvc.view(name, type, problem);
        if (page == null) {
            throw new IllegalStateException("There is no template or static file for the view '" + name + "'");
        }
        return page;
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
