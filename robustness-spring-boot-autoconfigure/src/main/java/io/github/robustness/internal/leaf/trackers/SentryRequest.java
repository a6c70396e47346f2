package io.github.robustness.internal.leaf.trackers;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.observe.Reporters;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What Sentry knows of one request.
 *
 * @param scopes with the URL, the user and the breadcrumbs; Sentry makes them current only in the first dispatch
 * @param held its resolver's events, until the dispatch ends
 */
record SentryRequest(IScopes scopes, Queue<Held> held) {

    private static final String ATTRIBUTE = SentryRequest.class.getName();

    static @Nullable SentryRequest of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof SentryRequest it ? it : null;
    }

    static void filter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        SentryRequest noted = of(request);
        if (noted == null && Sentry.isEnabled()) {
            noted = new SentryRequest(Sentry.getCurrentScopes(), new ConcurrentLinkedQueue<>());
            SentryGate.installIn(noted.scopes.getOptions());
            request.setAttribute(ATTRIBUTE, noted);
        }
        try {
            chain.doFilter(request, response);
        } finally {
            if (noted != null) {
                noted.release(request);
            }
        }
    }

    void hold(SentryEvent event, Hint hint) {
        // The scope adds them again when the event is captured for good.
        event.setBreadcrumbs(null);
        hint.clearAttachments();
        held.add(new Held(event, hint));
    }

    /** The resolver's event for this exception, which has what the application's subclass of it added. */
    @Nullable
    Held take(Throwable exception) {
        for (Iterator<Held> all = held.iterator(); all.hasNext(); ) {
            Held each = all.next();
            Throwable thrown = each.event.getThrowable();
            if (thrown != null && Causes.isSame(Causes.peel(thrown), exception)) {
                all.remove();
                return each;
            }
        }
        return null;
    }

    /** What something other than a shield answered is none of ours, and is reported as it would be without us. */
    private void release(ServletRequest request) {
        for (Held each = held.poll(); each != null; each = held.poll()) {
            Throwable thrown = each.event.getThrowable();
            if (thrown == null || !Reporters.isTaken(request, thrown)) {
                SentryGate.pass(scopes, each.event, each.hint);
            }
        }
    }

    record Held(SentryEvent event, Hint hint) {}
}
