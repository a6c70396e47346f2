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
 * Stops the two events that Sentry would make of a shield's failure by itself. Its appender's, from our log line, is
 * dropped. Its MVC resolver's comes before anyone knows the status, and is held back.
 */
final class SentryGate implements EventProcessor {

    private static final SentryGate INSTANCE = new SentryGate();
    private static final String PASSED = SentryGate.class.getName();

    private SentryGate() {}

    /**
     * Goes ahead of Sentry's own processors, which would remember the exception and drop the real event as a duplicate.
     * Sentry may be started at any time, and again, with new options.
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

    /** Captures an event that is not to be stopped. */
    static void pass(IScopes scopes, SentryEvent event, Hint hint) {
        hint.set(PASSED, true);
        scopes.captureEvent(event, hint);
    }

    @Override
    public @Nullable SentryEvent process(SentryEvent event, Hint hint) {
        if (FailureLog.LOGGER.equals(event.getLogger())) {
            return null;
        }
        if (hint.get(PASSED) == null
                && hint.get(TypeCheckHint.SPRING_RESOLVER_REQUEST) instanceof ServletRequest request
                && hint.get(TypeCheckHint.SPRING_RESOLVER_RESPONSE) instanceof ServletResponse response
                && ShieldedRequests.isShielded(response)) {
            SentryRequest noted = SentryRequest.of(request);
            if (noted != null) {
                noted.hold(event, hint);
                return null;
            }
        }
        return event;
    }
}
