package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.engine.Causes;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import jakarta.servlet.ServletRequest;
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

    /** Takes the scopes that are current on this thread. */
    static SentryRequest begin(ServletRequest request) {
        SentryRequest noted = new SentryRequest(Sentry.getCurrentScopes(), new ConcurrentLinkedQueue<>());
        request.setAttribute(ATTRIBUTE, noted);
        return noted;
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

    record Held(SentryEvent event, Hint hint) {}
}
