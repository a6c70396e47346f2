package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactory;

/** Tells the log, the meters and the trace of a failure. None of them can spoil the response or silence the others. */
public final class Observer {

    private static final Logger LOG = LoggerFactory.getLogger(Observer.class);

    private final FailureLog log;
    private final Consumer<FailureOutcome> counter;
    private final AtomicBoolean warned = new AtomicBoolean();

    public Observer(FailureLog log, Consumer<FailureOutcome> counter) {
        this.log = log;
        this.counter = counter;
    }

    /** The application's observer, or one that only logs. */
    public static Observer in(@Nullable BeanFactory beans) {
        String name = "robustnessObserver";
        return beans != null && beans.containsBean(name)
                ? beans.getBean(name, Observer.class)
                : new Observer(FailureLog.withDefaults(), outcome -> {});
    }

    /** Called once for each failure, by the shield that had the last word on it, in the failure's context. */
    public void failed(FailureOutcome outcome) {
        guard(() -> log.failed(outcome));
        guard(() -> counter.accept(outcome));
        guard(() -> RequestObservation.mark(outcome));
    }

    /** Logs what a callback or the rendering threw, under the id of the failure that it was answering. */
    public void replyBroke(FailureOutcome outcome, Throwable broken) {
        guard(() ->
                log.broke("Reply", outcome.shield(), outcome, outcome.caught().followedBy(broken)));
    }

    public void ensureBroke(String shield, Outcome outcome, CaughtFailure broken) {
        guard(() -> log.broke("Ensure callback", shield, outcome, broken));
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
