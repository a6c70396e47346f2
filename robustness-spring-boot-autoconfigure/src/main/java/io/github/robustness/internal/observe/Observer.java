package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.Occasion;
import io.github.robustness.internal.engine.Verdict;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log, the meters and the trace of a failure. None of them can spoil the response or silence the others. */
public final class Observer {

    private static final Logger LOG = LoggerFactory.getLogger(Observer.class);

    private final FailureLog log;
    private final BiConsumer<String, Verdict> counter;
    private final AtomicBoolean warned = new AtomicBoolean();

    public Observer(FailureLog log, BiConsumer<String, Verdict> counter) {
        this.log = log;
        this.counter = counter;
    }

    /** Called once for each failure, by the shield that had the last word on it. */
    public void failed(String shield, Verdict verdict) {
        guard(() -> log.failed(shield, verdict));
        guard(() -> counter.accept(shield, verdict));
        guard(() -> RequestObservation.mark(verdict));
    }

    /** Logs what a callback or the rendering threw, under the id of the failure that it was answering. */
    public void replyBroke(String shield, Verdict verdict, Throwable broken) {
        guard(() -> log.broke(
                "Reply",
                shield,
                verdict.status(),
                verdict.ending(),
                verdict.incident().occasion(),
                broken));
    }

    public void ensureBroke(String shield, Outcome outcome, Occasion occasion, Throwable broken) {
        guard(() -> log.broke("Ensure callback", shield, outcome.status(), outcome.ending(), occasion, broken));
    }

    static String nameOf(Outcome.Ending ending) {
        return ending.name().toLowerCase(Locale.ROOT);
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
