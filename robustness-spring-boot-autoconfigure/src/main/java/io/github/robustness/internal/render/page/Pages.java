package io.github.robustness.internal.render.page;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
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

    private static final String HTML = ".html";

    private final @Nullable ApplicationContext context;
    private final Mvc mvc;
    private final Supplier<TemplateAvailabilityProviders> templates =
            SingletonSupplier.of(() -> new TemplateAvailabilityProviders(Pages.class.getClassLoader()));
    private final Supplier<List<String>> staticLocations;
    private final Supplier<RegisteredPages> registered;

    public Pages(@Nullable ApplicationContext context, Mvc mvc) {
        this.context = context;
        this.mvc = mvc;
        staticLocations = SingletonSupplier.of(() -> staticLocationsOf(Objects.requireNonNull(context)));
        registered = SingletonSupplier.of(() -> new RegisteredPages(Objects.requireNonNull(context)));
    }

    /**
     * Renders the application's page for the failure, or else the built-in one. A page that throws is logged and the
     * next one is tried. The status stays as it is, because no rule asked for that page.
     */
    public Content errorPage(Supplier<Map<String, @Nullable Object>> model, @Nullable MediaType type, Problem problem) {
        ShieldReply reply = problem.reply();
        boolean catchAll =
                reply.rule().matcher().equals(reply.shield().catchAllRule().matcher());
        Content page = catchAll ? renderOrLog(() -> registeredPage(type, problem), problem) : null;
        if (page == null && (catchAll || reply.format() == Format.BOOT)) {
            page = renderOrLog(() -> mvc.resolvedErrorView(model.get(), type, problem), problem);
        }
        if (page == null) {
            page = renderOrLog(() -> conventionalPage(model.get(), type, problem), problem);
        }
        return page != null ? page : BuiltInPage.render(problem, Objects.requireNonNullElse(type, MediaType.TEXT_HTML));
    }

    private static @Nullable Content renderOrLog(Callable<@Nullable Content> page, Problem problem) {
        try {
            return page.call();
        } catch (Exception e) {
            problem.onBrokenPage().accept(e);
            return null;
        }
    }

    private @Nullable Content registeredPage(@Nullable MediaType type, Problem problem) throws Exception {
        ShieldReply reply = problem.reply();
        String path = context == null ? null : registered.get().pathFor(reply.failure(), reply.status());
        if (path == null) {
            return null;
        }
        Resource file = path.startsWith("/") && path.endsWith(HTML)
                ? staticFile(path.substring(1, path.length() - HTML.length()))
                : null;
        return file != null ? contentOf(file, type) : PageDispatch.render(path, type, problem);
    }

    /** As in Boot, the page is looked for at each failure, because pages come and go while an application runs. */
    private @Nullable Content conventionalPage(
            Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem) throws Exception {
        int status = problem.reply().status();
        Optional<String> name = Stream.of("error/" + status, "error/" + status / 100 + "xx", "error")
                .filter(page -> hasTemplate(page) || staticFile(page) != null || mvc.hasViewBean(page))
                .findFirst();
        return name.isEmpty() ? null : view(name.get(), model, type, problem);
    }

    public Content view(String name, Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem)
            throws Exception {
        Resource file = hasTemplate(name) ? null : staticFile(name);
        Content page = file != null ? contentOf(file, type) : mvc.view(name, model, type, problem);
        if (page == null) {
            throw new IllegalStateException("There is no template or static file for the view '" + name + "'");
        }
        return page;
    }

    /** Names no charset, just as when the file is served as a static resource. The page's meta tag decides. */
    private static Content contentOf(Resource file, @Nullable MediaType type) throws IOException {
        return new Content(Objects.requireNonNullElse(type, MediaType.TEXT_HTML), file.getContentAsByteArray());
    }

    private boolean hasTemplate(String name) {
        return context != null && templates.get().getProvider(name, context) != null;
    }

    private static List<String> staticLocationsOf(ApplicationContext context) {
        return Binder.get(context.getEnvironment())
                .bind("spring.web.resources.static-locations", Bindable.listOf(String.class))
                .orElseGet(() -> STATIC_LOCATIONS);
    }

    private @Nullable Resource staticFile(String name) {
        if (context == null || name.contains("..")) {
            return null;
        }
        for (String location : staticLocations.get()) {
            Resource file = context.getResource(location + (location.endsWith("/") ? "" : "/") + name + HTML);
            if (file.exists()) {
                return file;
            }
        }
        return null;
    }
}
