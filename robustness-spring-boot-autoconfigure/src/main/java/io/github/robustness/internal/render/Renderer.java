package io.github.robustness.internal.render;

import io.github.robustness.Format;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.engine.ReplyServices;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.header.HeaderEscape;
import io.github.robustness.internal.render.header.HeaderValues;
import io.github.robustness.internal.render.header.Redirects;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Rendered;
import io.github.robustness.internal.render.page.Pages;
import io.github.robustness.internal.render.template.ParsedTemplate;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.io.support.SpringFactoriesLoader.ArgumentResolver;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Turns a reply into a status, headers and bytes, all in memory. */
public final class Renderer {

    private final Mvc mvc;
    private final ReplyServices replyServices;
    private final ContentRenderer contentRenderer;

    public Renderer(@Nullable ApplicationContext context, Mvc mvc, Messages messages) {
        Converters converters = new Converters(mvc.converters(), context);
        Pages pages = new Pages(context, mvc);
        ArgumentResolver arguments = ArgumentResolver.of(Messages.class, messages)
                .and(Converters.class, converters)
                .and(Pages.class, pages);
        if (context != null) {
            arguments = arguments.and(ApplicationContext.class, context);
        }
        SpringFactoriesLoader features =
                SpringFactoriesLoader.forDefaultResourceLocation(Renderer.class.getClassLoader());
        this.mvc = mvc;
        replyServices =
                new ApplicationReplyServices(messages, converters, features.load(InputErrorSource.class, arguments));
        contentRenderer =
                new ContentRenderer(context, mvc, converters, pages, features.load(FormatWriter.class, arguments));
    }

    /** Returns what the engine's replies need from the application. */
    public ReplyServices replyServices() {
        return replyServices;
    }

    /**
     * Renders the reply.
     *
     * @param response is only lent to views, for their cookies and URLs; no body is written to it
     * @param onBrokenPage is told when an error page that no rule asked for throws
     */
    public Rendered render(ShieldReply reply, HttpServletResponse response, Consumer<Throwable> onBrokenPage)
            throws Exception {
        List<Rendered.Header> headers = new ArrayList<>(4);
        boolean redirects = applyRedirect(reply);
        Content content = Content.NONE;
        if (!redirects && !Checks.isBodiless(reply.status())) {
            if (ContentRenderer.dependsOnAccept(reply)) {
                headers.add(new Rendered.Header(HttpHeaders.VARY, HttpHeaders.ACCEPT));
            }
            content = contentRenderer.render(reply, response, onBrokenPage);
        }
        headers.add(new Rendered.Header(Rendered.ID_HEADER, reply.failure().id()));
        addOwnHeaders(reply, headers);
        addCorsHeaders(reply, response, headers);
        return new Rendered(statusOnTheWire(reply, content), headers, content);
    }

    /** Sets the {@code Location} and returns true, unless the reply has no redirect or one that would loop. */
    private static boolean applyRedirect(ShieldReply reply) {
        Object redirect = reply.unexpandedRedirect();
        if (redirect == null) {
            return false;
        }
        String location = Redirects.location(redirect, reply);
        if (location == null) {
            reply.cancelRedirect();
            return false;
        }
        reply.header(HttpHeaders.LOCATION, location);
        return true;
    }

    /**
     * {@code send-status} applies only to a body for programs. A browser and a crawler must see a page's real status.
     */
    private static int statusOnTheWire(ShieldReply reply, Content content) {
        Integer sendStatus = reply.sendStatus();
        if (sendStatus == null) {
            return reply.status();
        }
        MediaType type = content.type();
        boolean forPrograms = type != null && reply.view() == null && ShieldReply.formatFor(type) != Format.HTML;
        return forPrograms ? sendStatus : reply.status();
    }

    private static void addOwnHeaders(ShieldReply reply, List<Rendered.Header> headers) {
        reply.unexpandedHeaders().forEach((name, values) -> {
            for (Object value : values) {
                ParsedTemplate template = ParsedTemplate.from(value);
                String text = template.expand(reply.failure(), reply, HeaderEscape.of(name, template));
                headers.add(new Rendered.Header(name, HeaderValues.line(text)));
            }
        });
    }

    /**
     * A reply that sets the allowed origin itself has taken charge of CORS. Otherwise its own headers win one by one.
     */
    private void addCorsHeaders(ShieldReply reply, HttpServletResponse response, List<Rendered.Header> headers) {
        Map<String, List<Object>> own = reply.unexpandedHeaders();
        if (own.containsKey(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)) {
            return;
        }
        for (Rendered.Header header : mvc.corsHeaders(reply.failure().request(), response)) {
            if (header.name().equals(HttpHeaders.VARY) || !own.containsKey(header.name())) {
                headers.add(header);
            }
        }
    }
}
