package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.observe.Reporters;
import io.sentry.Sentry;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** Just outside the shields, it puts the gate in place, and lets go of the events that no shield has taken. */
final class SentryFilter implements Filter {

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        SentryRequest noted = SentryRequest.of(request);
        if (noted == null && Sentry.isEnabled()) {
            noted = SentryRequest.begin(request);
            SentryGate.installIn(noted.scopes().getOptions());
        }
        try {
            chain.doFilter(request, response);
        } finally {
            if (noted != null) {
                release(noted, request);
            }
        }
    }

    /** What something other than a shield answered is none of ours, and is reported as it would be without us. */
    private static void release(SentryRequest noted, ServletRequest request) {
        for (SentryRequest.Held each = noted.held().poll();
                each != null;
                each = noted.held().poll()) {
            Throwable thrown = each.event().getThrowable();
            if (thrown == null || !Reporters.isTaken(request, thrown)) {
                SentryGate.pass(noted.scopes(), each.event(), each.hint());
            }
        }
    }
}
