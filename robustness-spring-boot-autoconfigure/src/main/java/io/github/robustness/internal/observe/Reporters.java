package io.github.robustness.internal.observe;

import io.github.robustness.Failure;
import io.github.robustness.FailureReporter;
import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.util.function.SingletonSupplier;

/** Decides which failures are for trackers, and tells each {@link FailureReporter}. */
public final class Reporters {

    static final Reporters NONE = new Reporters(List::of);

    private static final String TAKEN = Reporters.class.getName() + ".taken";

    private final SingletonSupplier<List<FailureReporter>> reporters;
    private final Set<Class<?>> warned = ConcurrentHashMap.newKeySet();

    /** They are looked up at the first failure, because filters are made long before them. */
    public Reporters(Supplier<List<FailureReporter>> reporters) {
        this.reporters = SingletonSupplier.of(reporters);
    }

    /** Whether a shield has had the last word on this exception, and so has reported it or chosen not to. */
    public static boolean isTaken(ServletRequest request, Throwable exception) {
        Throwable peeled = Causes.peel(exception);
        return request.getAttribute(TAKEN) instanceof CaughtFailure failure
                && failure.chain().stream().anyMatch(link -> Causes.isSame(link, peeled));
    }

    /** Whether the exception goes on to the container, which makes a 500 of it whatever status it declares. */
    public static boolean escapes(Outcome outcome) {
        return outcome instanceof FailureOutcome it
                && it.ending() == Outcome.Ending.PASSED_ON
                && !it.caught().isSent();
    }

    void failed(FailureOutcome outcome) {
        if (reporters.obtain().isEmpty()) {
            return;
        }
        boolean leftAlone = outcome.ending() == Outcome.Ending.PASSED_ON && outcome.status() >= 500;
        if (outcome.isServerFault() || leftAlone || escapes(outcome)) {
            tell(outcome);
        }
        outcome.request().setAttribute(TAKEN, outcome.caught());
    }

    /** The application's own callback or view threw, which is a bug whatever the client got. */
    void broke(Outcome outcome, CaughtFailure broken) {
        tell(new Broken(
                outcome.request(), outcome.response(), outcome.status(), Optional.of(broken), outcome.ending()));
    }

    private void tell(Outcome outcome) {
        for (FailureReporter reporter : reporters.obtain()) {
            try {
                reporter.report(outcome);
            } catch (Throwable e) {
                if (warned.add(reporter.getClass())) {
                    LoggerFactory.getLogger(Reporters.class)
                            .warn(
                                    "The FailureReporter {} threw. This is logged only once.",
                                    reporter.getClass().getName(),
                                    new LogText(outcome.request().getQueryString()).printable(e));
                }
            }
        }
    }

    private record Broken(
            HttpServletRequest request,
            HttpServletResponse response,
            int status,
            Optional<Failure<?>> failure,
            Ending ending)
            implements Outcome {}
}
