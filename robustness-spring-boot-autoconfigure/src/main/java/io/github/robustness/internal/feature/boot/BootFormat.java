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
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;

/** Writes the {@code boot} format: what {@code /error} would have sent, and the members that the rule adds. */
@Order(2)
final class BootFormat implements FormatWriter {
    private final Supplier<BootAttributes> attributes;
    private final Converters converters;
    private final Pages pages;

    BootFormat(@Nullable ApplicationContext context, Converters converters, Pages pages) {
        this.attributes = SingletonSupplier.of(() -> new BootAttributes(context));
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
        RequestedFormat wanted = Negotiation.wantedOf(reply, converters);
        if (wanted == RequestedFormat.HTML) {
            // The built-in page shows the detail. It must not show a message that the include-* settings leave out.
            reply.members().rewordDetail(Objects.toString(members.get("message"), ""));
            return pages.errorPage(
                    () -> members,
                    type,
                    new Problem(reply, InputErrors.NONE, problem.response(), problem.onBrokenPage()));
        }
        return wanted == RequestedFormat.XML
                ? XmlBody.map(members, Objects.requireNonNullElse(type, MediaType.APPLICATION_XML), converters)
                : converters.json(members, Objects.requireNonNullElse(type, MediaType.APPLICATION_JSON));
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
