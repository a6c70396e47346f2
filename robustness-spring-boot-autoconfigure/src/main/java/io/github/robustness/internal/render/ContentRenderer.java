package io.github.robustness.internal.render;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.format.Negotiation;
import io.github.robustness.internal.render.format.RequestedFormat;
import io.github.robustness.internal.render.format.TextFormat;
import io.github.robustness.internal.render.format.XmlBody;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.Pages;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;

/** Renders a reply's content: its body, its view, or one of the built-in formats. */
final class ContentRenderer {

    private final Mvc mvc;
    private final Converters converters;
    private final Pages pages;
    private final List<FormatWriter> writers;
    private final boolean problemDetailsEnabled;

    ContentRenderer(
            @Nullable ApplicationContext context,
            Mvc mvc,
            Converters converters,
            Pages pages,
            List<FormatWriter> writers) {
        this.mvc = mvc;
        this.converters = converters;
        this.pages = pages;
        this.writers = writers;
        problemDetailsEnabled = context != null
                && "true".equalsIgnoreCase(context.getEnvironment().getProperty("spring.mvc.problemdetails.enabled"));
    }

    /** Returns whether the request's {@code Accept} header chooses the content. */
    static boolean dependsOnAccept(ShieldReply reply) {
        return reply.mediaType() == null
                && reply.body() == null
                && reply.view() == null
                && (reply.format() == Format.AUTO || reply.format() == Format.BOOT);
    }

    Content render(ShieldReply reply, HttpServletResponse response, Consumer<Throwable> onBrokenPage) throws Exception {
        Object body = reply.body();
        if (body != null) {
            return body(body, reply);
        }
        Problem problem = new Problem(reply, InputErrors.of(reply), response, onBrokenPage);
        String view = reply.view();
        return view != null ? view(view, problem) : builtInFormat(formatOf(reply), problem);
    }

    private Content body(Object body, ShieldReply reply) throws IOException {
        MediaType type = reply.mediaType();
        if (body instanceof byte[] bytes) {
            return new Content(Objects.requireNonNullElse(type, MediaType.APPLICATION_OCTET_STREAM), bytes);
        }
        MediaType textType = Objects.requireNonNullElse(type, MediaType.TEXT_PLAIN);
        if (body instanceof ParsedTemplate template) {
            Escape escape = Escape.forBody(textType, Content.charsetOf(textType), reply.services());
            return Content.text(textType, template.expand(reply.failure(), reply, escape));
        }
        if (body instanceof CharSequence text) {
            return Content.text(textType, text.toString());
        }
        MediaType json =
                body instanceof ProblemDetail ? MediaType.APPLICATION_PROBLEM_JSON : MediaType.APPLICATION_JSON;
        return converters.write(
                Objects.requireNonNull(reply.withoutRejectedValues(body)), Objects.requireNonNullElse(type, json));
    }

    private Content view(String view, Problem problem) throws Exception {
        for (FormatWriter writer : writers) {
            Content content = writer.insteadOfView(problem);
            if (content != null) {
                return content;
            }
        }
        problem.hideSpringsOwnDetail();
        return pages.view(view, problem.model(), problem.reply().mediaType(), problem);
    }

    /** Returns the format that the reply, its content type or the client asks for. It is never {@code AUTO}. */
    private Format formatOf(ShieldReply reply) {
        if (reply.format() != Format.AUTO) {
            return reply.format();
        }
        MediaType type = reply.mediaType();
        if (type != null) {
            return ShieldReply.formatFor(type);
        }
        RequestedFormat wanted = Negotiation.requestedFormat(reply, converters);
        return wanted != RequestedFormat.ANYTHING ? wanted.format() : fallbackFormat(reply);
    }

    private Format fallbackFormat(ShieldReply reply) {
        Format configured = reply.shield().fallbackFormat();
        if (configured != null) {
            return configured;
        }
        return problemDetailsEnabled || mvc.producesOnlyJson(reply.failure().request()) ? Format.PROBLEM : Format.TEXT;
    }

    private Content builtInFormat(Format format, Problem problem) throws Exception {
        for (FormatWriter writer : writers) {
            Content content = writer.write(format, problem);
            if (content != null) {
                return content;
            }
        }
        ShieldReply reply = problem.reply();
        // BOOT gets this far only if its feature was removed. It is then a page or a problem.
        if (format == Format.HTML
                || (format == Format.BOOT && Negotiation.requestedFormat(reply, converters) == RequestedFormat.HTML)) {
            problem.hideSpringsOwnDetail();
            return pages.errorPage(problem::model, reply.mediaType(), problem);
        }
        return format == Format.TEXT
                ? TextFormat.render(problem, Objects.requireNonNullElse(reply.mediaType(), MediaType.TEXT_PLAIN))
                : problemBody(problem);
    }

    private Content problemBody(Problem problem) throws IOException {
        ShieldReply reply = problem.reply();
        MediaType type = reply.mediaType();
        // An explicit 'format: problem' is JSON for every client, unless its content type says otherwise.
        boolean xml = (type != null || reply.format() == Format.AUTO)
                && Negotiation.requestedFormat(reply, converters) == RequestedFormat.XML;
        return xml
                ? XmlBody.problem(
                        problem.members(),
                        Objects.requireNonNullElse(type, MediaType.APPLICATION_PROBLEM_XML),
                        converters)
                : converters.json(
                        problem.members(), Objects.requireNonNullElse(type, MediaType.APPLICATION_PROBLEM_JSON));
    }
}
