package io.github.robustness.internal.feature.boot;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ReplyMembers;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.format.Negotiation;
import io.github.robustness.internal.render.format.RequestedFormat;
import io.github.robustness.internal.render.format.XmlBody;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.InputErrors;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.Pages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Writes the {@code boot} format: what {@code /error} would have sent, and the members that the rule adds. */
@Order(2)
final class BootFormat implements FormatWriter {
    private final Supplier<BootAttributes> attributes;
    private final Supplier<Optional<ErrorBodyWriter>> mvcWriter;
    private final Converters converters;
    private final Pages pages;

    BootFormat(@Nullable ApplicationContext context, Converters converters, Pages pages) {
        this.attributes = SingletonSupplier.of(() -> new BootAttributes(context));
        this.mvcWriter = SingletonSupplier.of(() -> findMvcWriter(context));
        this.converters = converters;
        this.pages = pages;
    }

    @Override
    public @Nullable Content write(Format format, Problem problem) throws IOException {
        if (format != Format.BOOT) {
            return null;
        }
        ShieldReply reply = problem.reply();
        Map<String, @Nullable Object> members = attributes.get().of(problem);
        addRuleMembers(reply.members(), members);
        MediaType type = reply.mediaType();
        RequestedFormat requested = Negotiation.requestedFormat(reply, converters);
        if (requested == RequestedFormat.HTML) {
            // The built-in page shows the detail. It must not show a message that the include-* settings leave out.
            reply.members().rewordDetail(Objects.toString(members.get("message"), ""));
            return pages.errorPage(
                    () -> members,
                    type,
                    new Problem(reply, InputErrors.NONE, problem.response(), problem.onBrokenPage()));
        }
        return requested == RequestedFormat.XML
                ? xml(members, Objects.requireNonNullElse(type, MediaType.APPLICATION_XML), problem)
                : json(members, Objects.requireNonNullElse(type, MediaType.APPLICATION_JSON), problem);
    }

    private Content json(Map<String, @Nullable Object> members, MediaType label, Problem problem) throws IOException {
        Content written = converters.writesJson() ? writeWithMvc(members, MediaType.APPLICATION_JSON, problem) : null;
        return written == null
                ? converters.json(members, label)
                : Content.text(label, new String(written.bytes(), StandardCharsets.UTF_8));
    }

    /** {@link XmlBody} is safer than Jackson's XML writer, so MVC writes XML only where an advice may wrap it. */
    private Content xml(Map<String, @Nullable Object> members, MediaType label, Problem problem) throws IOException {
        boolean advised = converters.writesXml()
                && mvcWriter.get().filter(ErrorBodyWriter::hasAdviceBean).isPresent();
        Content written = advised ? writeWithMvc(members, MediaType.APPLICATION_XML, problem) : null;
        return written == null
                ? XmlBody.map(members, label, converters)
                : Content.text(label, new String(written.bytes(), StandardCharsets.UTF_8));
    }

    /** Returns null without Spring MVC, and if an advice throws. The body then goes out without the advices. */
    private @Nullable Content writeWithMvc(Map<String, @Nullable Object> members, MediaType type, Problem problem) {
        try {
            ErrorBodyWriter writer = mvcWriter.get().orElse(null);
            return writer == null ? null : writer.write(new LinkedHashMap<>(members), type, problem);
        } catch (Exception e) {
            problem.onBrokenPage().accept(e);
            return null;
        }
    }

    private static Optional<ErrorBodyWriter> findMvcWriter(@Nullable ApplicationContext context) {
        // ErrorBodyWriter must not be loaded without Spring MVC.
        boolean hasMvc = ClassUtils.isPresent(
                "org.springframework.web.servlet.DispatcherServlet", BootFormat.class.getClassLoader());
        Class<?> controller = hasMvc ? ErrorBeans.BASIC_CONTROLLER.load() : null;
        return context == null || controller == null
                ? Optional.empty()
                : Optional.ofNullable(ErrorBodyWriter.find(context, controller));
    }

    private static void addRuleMembers(ReplyMembers rule, Map<String, @Nullable Object> members) {
        String detail = rule.ownDetail();
        if (detail != null) {
            members.put("message", detail);
        }
        if (rule.ownCode() != null) {
            members.put("code", rule.ownCode());
        }
        rule.putOwnProperties(members);
    }
}
