package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log, the meters, the trace and the trackers of a failure. None of them can spoil the response or silence the others. */
public final class Observer {

    private static final Logger LOG = LoggerFactory.getLogger(Observer.class);

    private final FailureLog log;
    private final Consumer<FailureOutcome> counter;
    private final Reporters reporters;
    private final AtomicBoolean warned = new AtomicBoolean();

    public Observer(FailureLog log, Consumer<FailureOutcome> counter, Reporters reporters) {
        this.log = log;
        this.counter = counter;
        this.reporters = reporters;
    }

    /** For a filter that was made by hand. */
    public static Observer thatOnlyLogs() {
        return new Observer(
                new FailureLog(Map.of(), FailureLog.REPEAT_TRACE_AFTER, System::nanoTime),
                outcome -> {},
                Reporters.NONE);
    }

    /** Called once for each failure, by the shield that had the last word on it, in the failure's context. */
    public void failed(FailureOutcome outcome) {
        guard(() -> log.failed(outcome));
        guard(() -> counter.accept(outcome));
        guard(() -> RequestObservation.mark(outcome));
        guard(() -> reporters.failed(outcome));
    }

    /** Logs what a callback or the rendering threw, under the id of the failure that it was answering. */
    public void replyBroke(FailureOutcome outcome, Throwable broken) {
        guard(() -> {
            CaughtFailure failure = outcome.caught().followedBy(broken);
            guard(() -> log.broke(FailureLog.REPLY_FAILED, outcome.shield(), outcome, failure));
            // What goes outward is the next shield's failure, and what was only rethrown is this one's.
            if (outcome.ending() != Outcome.Ending.PASSED_ON
                    && !Causes.isSame(failure.exception(), outcome.caught().exception())) {
                reporters.broke(outcome, failure);
            }
        });
    }

    public void ensureBroke(String shield, Outcome outcome, CaughtFailure broken) {
        guard(() -> log.broke(FailureLog.ENSURE_FAILED, shield, outcome, broken));
        guard(() -> reporters.broke(outcome, broken));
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
