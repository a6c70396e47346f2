package io.github.robustness.internal.feature.developer;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.format.Negotiation;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;

/** Shows the local developer what is behind a 5xx that no rule expected. */
@Order(1)
final class DeveloperPage implements FormatWriter {

    /** It takes the place of the application's policy, which may forbid an inline style. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

    /** Null where the page is off. */
    private final @Nullable Supplier<Project> project;

    DeveloperPage(@Nullable ApplicationContext context) {
        project =
                context != null && Activation.isOnIn(context) ? SingletonSupplier.of(() -> Project.of(context)) : null;
    }

    @Override
    public @Nullable Content write(Format format, Problem problem) {
        ShieldReply reply = problem.reply();
        if (project == null
                || !isUnexpected(reply)
                || !LocalClient.sent(reply.failure().request())) {
            return null;
        }
        try {
            return show(format, reply, Diagnosis.of(reply, project.get()));
        } catch (RuntimeException e) {
            problem.onBrokenPage().accept(e);
            return null;
        }
    }

    @Override
    public @Nullable Content insteadOfView(Problem problem) {
        return write(Format.HTML, problem);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isUnexpected(ShieldReply reply) {
        return reply.rule() == reply.shield().catchAllRule() && reply.status() >= 500;
    }

    private static @Nullable Content show(Format format, ShieldReply reply, Diagnosis diagnosis) {
        boolean browser =
                format == Format.BOOT && Negotiation.formatFor(reply.failure().request()) == Format.HTML;
        if (browser || format == Format.HTML) {
            Content page = Content.text(MediaType.TEXT_HTML, Page.of(diagnosis, reply));
            reply.header("Content-Security-Policy", POLICY);
            return page;
        }
        if (format == Format.TEXT) {
            reply.header("X-Content-Type-Options", "nosniff");
            return Content.text(MediaType.TEXT_PLAIN, diagnosis.trace());
        }
        reply.property("debug", diagnosis.members());
        return null;
    }
}
