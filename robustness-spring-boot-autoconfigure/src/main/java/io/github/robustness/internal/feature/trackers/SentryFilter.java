package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.observe.Reporters;
import io.sentry.Sentry;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * Runs just outside the shields. It installs the {@link SentryEventGuard}, and after each dispatch sends the events
 * that the guard held back and no shield dealt with.
 */
final class SentryFilter implements Filter {

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        SentryRequest noted = SentryRequest.of(request);
        if (noted == null && Sentry.isEnabled()) {
            noted = SentryRequest.begin(request);
            SentryEventGuard.installIn(noted.scopes().getOptions());
        }
        try {
            chain.doFilter(request, response);
        } finally {
            if (noted != null) {
                release(noted, request);
            }
        }
    }

    /**
     * Sends the held events for exceptions that no shield answered, so that Sentry gets them as it would without us.
     */
    private static void release(SentryRequest noted, ServletRequest request) {
        for (SentryRequest.HeldEvent each = noted.held().poll();
                each != null;
                each = noted.held().poll()) {
            Throwable thrown = each.event().getThrowable();
            if (thrown == null || !Reporters.wasSettledByShield(request, thrown)) {
                SentryEventGuard.capture(noted.scopes(), each.event(), each.hint());
            }
        }
    }
}
