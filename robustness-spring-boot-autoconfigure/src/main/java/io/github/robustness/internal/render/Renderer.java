package io.github.robustness.internal.render;

import io.github.robustness.Format;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.engine.ReplyServices;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Messages;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.format.Negotiation;
import io.github.robustness.internal.render.format.RequestedFormat;
import io.github.robustness.internal.render.format.TextFormat;
import io.github.robustness.internal.render.format.XmlBody;
import io.github.robustness.internal.render.header.HeaderEscape;
import io.github.robustness.internal.render.header.HeaderValues;
import io.github.robustness.internal.render.header.Redirects;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.model.Rendered;
import io.github.robustness.internal.render.page.Pages;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** Turns a reply into a status, headers and bytes, all in memory. */
public final class Renderer {

    private final Converters converters;
    private final Pages pages;
    private final Mvc mvc;
    private final ReplyServices replyServices;
    private final boolean problemDetails;
    private final List<InputErrorSource> errorSources;
    private final List<FormatWriter> writers;

    public Renderer(@Nullable ApplicationContext context, Mvc mvc, Messages messages) {
        this.mvc = mvc;
        replyServices = messages::translate;
        problemDetails = context != null
                && "true".equalsIgnoreCase(context.getEnvironment().getProperty("spring.mvc.problemdetails.enabled"));
        converters = new Converters(mvc.converters(), context);
        pages = new Pages(context, mvc);
        SpringFactoriesLoader features =
                SpringFactoriesLoader.forDefaultResourceLocation(Renderer.class.getClassLoader());
        SpringFactoriesLoader.ArgumentResolver arguments = SpringFactoriesLoader.ArgumentResolver.of(
                        Messages.class, messages)
                .and(Converters.class, converters)
                .and(Pages.class, pages);
        if (context != null) {
            arguments = arguments.and(ApplicationContext.class, context);
        }
        errorSources = features.load(InputErrorSource.class, arguments);
        writers = features.load(FormatWriter.class, arguments);
    }

    /** Returns what the engine's replies need from the application. */
    public ReplyServices replyServices() {
        return replyServices;
    }

    /** The response is only lent to views, for encoding URLs; nothing is written to it. */
    public Rendered render(ShieldReply reply, HttpServletResponse response, Consumer<Throwable> onBrokenPage)
            throws Exception {
        List<Rendered.Header> headers = new ArrayList<>(4);
        Object redirect = reply.unexpandedRedirect();
        String location = redirect == null ? null : Redirects.location(redirect, reply);
        if (location != null) {
            reply.header(HttpHeaders.LOCATION, location);
        } else if (redirect != null) {
            reply.cancelRedirect();
        }
        int status = reply.status();
        boolean bodiless = location != null || Checks.isBodiless(status);
        Content content = bodiless ? Content.NONE : content(reply, response, headers, onBrokenPage);
        headers.add(new Rendered.Header(Rendered.ID_HEADER, reply.failure().id()));
        reply.unexpandedHeaders().forEach((name, values) -> {
            for (Object value : values) {
                ParsedTemplate template = ParsedTemplate.from(value);
                String text = template.expand(reply.failure(), reply, HeaderEscape.of(name, template));
                headers.add(new Rendered.Header(name, HeaderValues.line(text)));
            }
        });
        if (!reply.unexpandedHeaders().containsKey(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)) {
            mvc.corsHeaders(reply.failure().request(), response).stream()
                    .filter(header -> header.name().equals(HttpHeaders.VARY)
                            || !reply.unexpandedHeaders().containsKey(header.name()))
                    .forEach(headers::add);
        }
        return new Rendered(status, headers, content);
    }

    private Content content(
            ShieldReply reply,
            HttpServletResponse response,
            List<Rendered.Header> headers,
            Consumer<Throwable> onBrokenPage)
            throws Exception {
        MediaType type = reply.mediaType();
        Object body = reply.body();
        if (body != null) {
            return body(body, type, reply);
        }
        Problem problem = new Problem(reply, errorsOf(reply), response, onBrokenPage);
        String view = reply.view();
        if (view != null) {
            for (FormatWriter writer : writers) {
                Content content = writer.insteadOfView(problem);
                if (content != null) {
                    return content;
                }
            }
            problem.hideDevelopersDetail();
            return pages.view(view, problem.model(), type, problem);
        }
        if (type == null && (reply.format() == Format.AUTO || reply.format() == Format.BOOT)) {
            headers.add(new Rendered.Header(HttpHeaders.VARY, HttpHeaders.ACCEPT));
        }
        Format format = formatOf(reply);
        for (FormatWriter writer : writers) {
            Content content = writer.write(format, problem);
            if (content != null) {
                return content;
            }
        }
        // With no feature to write it, Boot's format is a page or a problem.
        if (format == Format.HTML
                || (format == Format.BOOT && Negotiation.wantedOf(reply, converters) == RequestedFormat.HTML)) {
            problem.hideDevelopersDetail();
            return pages.errorPage(problem::model, type, problem);
        }
        return format == Format.TEXT
                ? TextFormat.render(problem, Objects.requireNonNullElse(type, MediaType.TEXT_PLAIN))
                : problemBody(problem);
    }

    /** Never {@code AUTO}. */
    private Format formatOf(ShieldReply reply) {
        MediaType type = reply.mediaType();
        if (reply.format() != Format.AUTO) {
            return reply.format();
        }
        if (type != null) {
            return ShieldReply.formatFor(type);
        }
        RequestedFormat wanted = Negotiation.wantedOf(reply, converters);
        if (wanted != RequestedFormat.ANYTHING) {
            return wanted.format();
        }
        Format fallback = reply.shield().fallbackFormat();
        if (fallback != null) {
            return fallback;
        }
        return problemDetails || mvc.producesOnlyJson(reply.failure().request()) ? Format.PROBLEM : Format.TEXT;
    }

    private Content problemBody(Problem problem) throws IOException {
        ShieldReply reply = problem.reply();
        MediaType type = reply.mediaType();
        // An explicit 'format: problem' is JSON for every client, unless its content type says otherwise.
        boolean xml = (type != null || reply.format() == Format.AUTO)
                && Negotiation.wantedOf(reply, converters) == RequestedFormat.XML;
        return xml
                ? XmlBody.problem(
                        problem.members(),
                        Objects.requireNonNullElse(type, MediaType.APPLICATION_PROBLEM_XML),
                        converters)
                : converters.json(
                        problem.members(), Objects.requireNonNullElse(type, MediaType.APPLICATION_PROBLEM_JSON));
    }

    private InputErrors errorsOf(ShieldReply reply) {
        for (InputErrorSource source : errorSources) {
            InputErrors errors = reply.status() / 100 == 4 ? source.errorsOf(reply.failure()) : InputErrors.NONE;
            if (!errors.listed().isEmpty()) {
                return errors;
            }
        }
        return InputErrors.NONE;
    }

    private Content body(Object body, @Nullable MediaType type, ShieldReply reply) throws IOException {
        if (body instanceof byte[] bytes) {
            return new Content(Objects.requireNonNullElse(type, MediaType.APPLICATION_OCTET_STREAM), bytes);
        }
        MediaType textType = Objects.requireNonNullElse(type, MediaType.TEXT_PLAIN);
        if (body instanceof ParsedTemplate template) {
            Escape escape = Escape.forBody(textType, Content.charsetOf(textType));
            return Content.text(textType, template.expand(reply.failure(), reply, escape));
        }
        if (body instanceof CharSequence text) {
            return Content.text(textType, text.toString());
        }
        MediaType json =
                body instanceof ProblemDetail ? MediaType.APPLICATION_PROBLEM_JSON : MediaType.APPLICATION_JSON;
        return converters.write(body, Objects.requireNonNullElse(type, json));
    }
}
