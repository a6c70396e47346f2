package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes a failure to the log, the counter, the trace and the trackers. If one of them throws, the others still run and
 * the response is not affected.
 */
public final class Observer {

    private static final Logger LOG = LoggerFactory.getLogger(Observer.class);

    private final FailureLog log;
    private final Consumer<FailureOutcome> counter;
    private final Reporters reporters;
    private final HandlerHits handlerHits = new HandlerHits();
    private final AtomicBoolean warned = new AtomicBoolean();

    public Observer(FailureLog log, Consumer<FailureOutcome> counter, Reporters reporters) {
        this.log = log;
        this.counter = counter;
        this.reporters = reporters;
    }

    /** Creates the observer for a {@code ShieldFilter} that runs without the auto-configuration. */
    public static Observer thatOnlyLogs() {
        return new Observer(
                new FailureLog(Map.of(), FailureLog.REPEAT_TRACE_AFTER, System::nanoTime),
                outcome -> {},
                Reporters.NONE);
    }

    /**
     * Records a failure. The last shield that deals with it calls this once, with the failing code's MDC and user
     * restored.
     */
    public void failed(FailureOutcome outcome) {
        guard(() -> log.failed(outcome));
        guard(() -> counter.accept(outcome));
        guard(() -> RequestObservation.mark(outcome));
        guard(() -> reporters.failed(outcome));
    }

    /** Records a failure that this method of the application's has answered inside MVC. */
    public void handled(FailureOutcome outcome, Class<?> handlerType, String handlerMethod) {
        guard(() -> handlerHits.count(handlerType, handlerMethod, outcome));
        failed(outcome);
    }

    public HandlerHits handlerHits() {
        return handlerHits;
    }

    /** Logs what a callback or the rendering threw, under the id of the failure that it was answering. */
    public void replyFailed(FailureOutcome outcome, Throwable thrown) {
        guard(() -> {
            CaughtFailure failure = outcome.caught().secondary(thrown);
            guard(() -> log.callbackFailed(FailureLog.REPLY_FAILED, outcome.shield(), outcome, failure));
            // An exception that is passed on is reported by the next shield, and a rethrown one is reported as the
            // original failure.
            if (outcome.ending() != Outcome.Ending.PASSED_ON
                    && !Causes.isSame(failure.exception(), outcome.caught().exception())) {
                reporters.callbackFailed(outcome, failure);
            }
        });
    }

    public void ensureFailed(String shield, Outcome outcome, CaughtFailure thrown) {
        guard(() -> log.callbackFailed(FailureLog.ENSURE_FAILED, shield, outcome, thrown));
        guard(() -> reporters.callbackFailed(outcome, thrown));
    }

    private void guard(Runnable observation) {
        try {
            observation.run();
        } catch (Throwable e) {
            if (!warned.getAndSet(true)) {
                LOG.warn("A failure could not be logged, counted or traced. This is reported only once.", e);
            }
        }
    }
}
