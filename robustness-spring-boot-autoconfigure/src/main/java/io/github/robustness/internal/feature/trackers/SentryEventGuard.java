package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.observe.FailureLog;
import io.sentry.EventProcessor;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.SentryEvent;
import io.sentry.SentryOptions;
import io.sentry.TypeCheckHint;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Sentry (8.x) from making its own events for a failure that a shield deals with.
 *
 * <ul>
 * <li>{@code SentryAppender} makes an event of our log line. That event is dropped.
 * <li>{@code SentryExceptionResolver} makes an event before the status is known. That event is held back.
 * </ul>
 */
final class SentryEventGuard implements EventProcessor {

    private static final SentryEventGuard INSTANCE = new SentryEventGuard();
    private static final String UNGUARDED = SentryEventGuard.class.getName();

    private SentryEventGuard() {}

    /**
     * Puts the guard ahead of Sentry's {@code DuplicateEventDetectionEventProcessor}, which would remember the
     * exception and drop the real event as a duplicate. It is called for each request, because Sentry can be restarted
     * with new options.
     */
    static void installIn(SentryOptions options) {
        List<EventProcessor> processors = options.getEventProcessors();
        if (!processors.contains(INSTANCE)) {
            synchronized (INSTANCE) {
                if (!processors.contains(INSTANCE)) {
                    processors.add(0, INSTANCE);
                }
            }
        }
    }

    /** Captures an event, and marks it so that the guard lets it through. */
    static void capture(IScopes scopes, SentryEvent event, Hint hint) {
        hint.set(UNGUARDED, true);
        scopes.captureEvent(event, hint);
    }

    @Override
    public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
        if (FailureLog.LOGGER.equals(event.getLogger())) {
            return null;
        }
        if (hint.get(UNGUARDED) == null
                && hint.get(TypeCheckHint.SPRING_RESOLVER_REQUEST) instanceof ServletRequest request
                && hint.get(TypeCheckHint.SPRING_RESOLVER_RESPONSE) instanceof ServletResponse response
                && ShieldedRequests.isShielded(response)) {
            SentryRequest noted = SentryRequest.of(request);
            if (noted != null) {
                noted.hold(event, hint);
                return null;
            }
        }
        if (hint.get(UNGUARDED) == null) {
            HandlerEvents.note(event);
        }
        return event;
    }
}
