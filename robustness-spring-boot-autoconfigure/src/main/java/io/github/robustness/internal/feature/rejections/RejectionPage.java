package io.github.robustness.internal.feature.rejections;

import io.github.robustness.Format;
import io.github.robustness.internal.render.application.Mvc;
import io.github.robustness.internal.render.format.FormatWriter;
import io.github.robustness.internal.render.format.Negotiation;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.page.Pages;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;

/**
 * Gives a browser the built-in page for a rejected request. The application's own pages expect a real request, and the
 * developer page would have nothing to show.
 */
@Order(0)
final class RejectionPage implements FormatWriter {
    /** With no application to look in, these pages are only the built-in one. */
    private final Pages builtIn = new Pages(null, Mvc.ABSENT);

    @Override
    public @Nullable Content write(Format format, Problem problem) {
        HttpServletRequest request = problem.reply().failure().request();
        boolean wantsPage =
                format == Format.HTML || (format == Format.BOOT && Negotiation.formatFor(request) == Format.HTML);
        return wantsPage ? insteadOfView(problem) : null;
    }

    @Override
    public @Nullable Content insteadOfView(Problem problem) {
        return StandIns.isStandIn(problem.reply().failure().request())
                ? builtIn.errorPage(problem::model, null, problem)
                : null;
    }
}
