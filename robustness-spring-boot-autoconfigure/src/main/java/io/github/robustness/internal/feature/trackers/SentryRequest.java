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
 * Sentry's state for one request, kept in a request attribute.
 *
 * @param scopes they hold the URL, the user and the breadcrumbs; Sentry makes them current only in the first dispatch
 * @param held the events of {@code SentryExceptionResolver} that wait for the end of the dispatch
 */
record SentryRequest(IScopes scopes, Queue<HeldEvent> held, HandlerEvents handlerEvents) {

    private static final String ATTRIBUTE = SentryRequest.class.getName();

    static @Nullable SentryRequest of(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof SentryRequest it ? it : null;
    }

    /** Starts the state with the scopes that are current on this thread. */
    static SentryRequest begin(ServletRequest request) {
        SentryRequest noted =
                new SentryRequest(Sentry.getCurrentScopes(), new ConcurrentLinkedQueue<>(), new HandlerEvents());
        request.setAttribute(ATTRIBUTE, noted);
        return noted;
    }

    void hold(SentryEvent event, Hint hint) {
        // The scope adds breadcrumbs and attachments again when the event is finally captured.
        event.setBreadcrumbs(null);
        hint.clearAttachments();
        held.add(new HeldEvent(event, hint));
    }

    /**
     * Removes and returns the held event for this exception. It is reused because the application's subclass of the
     * resolver may have added to it.
     */
    @Nullable
    HeldEvent take(Throwable exception) {
        for (Iterator<HeldEvent> all = held.iterator(); all.hasNext(); ) {
            HeldEvent each = all.next();
            Throwable thrown = each.event.getThrowable();
            if (thrown != null && Causes.isSame(Causes.unwrap(thrown), exception)) {
                all.remove();
                return each;
            }
        }
        return null;
    }

    record HeldEvent(SentryEvent event, Hint hint) {}
}
