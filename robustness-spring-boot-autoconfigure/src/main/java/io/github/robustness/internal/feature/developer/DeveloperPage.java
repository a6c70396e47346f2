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

/** Replaces or extends the reply to a 5xx that only the catch-all answered, if the request came from this machine. */
@Order(1)
final class DeveloperPage implements FormatWriter {

    /** Replaces the application's Content-Security-Policy, which may forbid the page's inline style sheet. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

    /** Null if the page is off. The source folders are searched for on first use. */
    private final @Nullable Supplier<Project> project;

    DeveloperPage(@Nullable ApplicationContext context) {
        project =
                context != null && Activation.isOnIn(context) ? SingletonSupplier.of(() -> Project.of(context)) : null;
    }

    @Override
    public @Nullable Content write(Format format, Problem problem) {
        ShieldReply reply = problem.reply();
        if (project == null
                || !isServerErrorFromCatchAll(reply)
                || !LocalRequests.isLocal(reply.failure().request())) {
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
    private static boolean isServerErrorFromCatchAll(ShieldReply reply) {
        return reply.rule() == reply.shield().catchAllRule() && reply.status() >= 500;
    }

    /** Returns the body, or null after adding a {@code debug} member to the usual JSON body. */
    private static @Nullable Content show(Format format, ShieldReply reply, Diagnosis diagnosis) {
        boolean browser =
                format == Format.BOOT && Negotiation.formatFor(reply.failure().request()) == Format.HTML;
        if (browser || format == Format.HTML) {
            Content page = Content.text(MediaType.TEXT_HTML, HtmlPage.of(diagnosis, reply));
            reply.header("Content-Security-Policy", POLICY);
            return page;
        }
        if (format == Format.TEXT) {
            reply.header("X-Content-Type-Options", "nosniff");
            return Content.text(MediaType.TEXT_PLAIN, diagnosis.toStackTrace());
        }
        reply.property("debug", diagnosis.toJsonMembers());
        return null;
    }
}
