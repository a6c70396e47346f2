package io.github.robustness.internal.feature.trackers;

import io.github.robustness.Failure;
import io.github.robustness.FailureReporter;
import io.github.robustness.Outcome;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.LogText;
import io.github.robustness.internal.observe.RequestObservation;
import io.sentry.Hint;
import io.sentry.IScopes;
import io.sentry.Sentry;
import io.sentry.SentryEvent;
import io.sentry.SentryLevel;
import io.sentry.exception.ExceptionMechanismException;
import io.sentry.protocol.Mechanism;
import org.jspecify.annotations.Nullable;

/** Makes the one Sentry event for a fault, as Sentry's resolver would for an exception that nothing handled. */
final class SentryReporter implements FailureReporter {

    @Override
    public void report(Outcome outcome) {
        SentryRequest request = SentryRequest.of(outcome.request());
        IScopes scopes = request != null ? request.scopes() : Sentry.getCurrentScopes();
        if (!scopes.isEnabled() || isReportedByHandler(outcome, request)) {
            return;
        }
        Failure<?> failure = outcome.failure().orElseThrow();
        SentryRequest.HeldEvent held = request == null ? null : request.take(failure.exception());
        SentryEvent event = held != null ? held.event() : new SentryEvent();
        boolean handled = outcome instanceof FailureOutcome it && it.kind() == FailureOutcome.Kind.HANDLED;
        if (held == null) {
            event.setLevel(handled ? SentryLevel.ERROR : SentryLevel.FATAL);
        }
        Mechanism mechanism = new Mechanism();
        mechanism.setType("Robustness");
        mechanism.setHandled(handled);
        event.setThrowable(new ExceptionMechanismException(
                mechanism, LogText.readable(failure.exception()), Thread.currentThread()));
        event.setTag(RequestObservation.ID, failure.id());
        SentryEventGuard.capture(scopes, event, held != null ? held.hint() : new Hint());
    }

    private static boolean isReportedByHandler(Outcome outcome, @Nullable SentryRequest request) {
        return request != null
                && outcome instanceof FailureOutcome it
                && request.handlerEvents().include(it.caught());
    }
}
