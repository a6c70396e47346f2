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

    private static final String SETTLED = Reporters.class.getName() + ".taken";

    private final SingletonSupplier<List<FailureReporter>> reporters;
    private final Set<Class<?>> warned = ConcurrentHashMap.newKeySet();

    /** The reporters are looked up at the first failure, because filters are created long before other beans. */
    public Reporters(Supplier<List<FailureReporter>> reporters) {
        this.reporters = SingletonSupplier.of(reporters);
    }

    /** Whether a shield has dealt with this exception, and so has either reported it or decided not to. */
    public static boolean wasSettledByShield(ServletRequest request, Throwable exception) {
        Throwable unwrapped = Causes.unwrap(exception);
        return request.getAttribute(SETTLED) instanceof CaughtFailure failure
                && failure.chain().stream().anyMatch(link -> Causes.isSame(link, unwrapped));
    }

    /** Whether the exception goes on to the container, which makes a 500 of it whatever status it declares. */
    public static boolean escapes(Outcome outcome) {
        return outcome instanceof FailureOutcome it
                && it.ending() == Outcome.Ending.PASSED_ON
                && !it.caught().isSent();
    }

    void failed(FailureOutcome outcome) {
        // Unless it is a bug to report, what a handler answered is left to a tracker's own integration.
        boolean leftToTracker = outcome.kind() == FailureOutcome.Kind.HANDLED && !outcome.isServerFault();
        if (leftToTracker || reporters.obtain().isEmpty()) {
            return;
        }
        boolean passedOnServerError = outcome.ending() == Outcome.Ending.PASSED_ON && outcome.status() >= 500;
        if (outcome.isServerFault() || passedOnServerError || escapes(outcome)) {
            tell(outcome);
        }
        outcome.request().setAttribute(SETTLED, outcome.caught());
    }

    /**
     * Reports an exception from the application's own callback or view. That is a bug whatever status the client got.
     */
    void callbackFailed(Outcome outcome, CaughtFailure thrown) {
        tell(new CallbackOutcome(
                outcome.request(), outcome.response(), outcome.status(), Optional.of(thrown), outcome.ending()));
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

    private record CallbackOutcome(
            HttpServletRequest request,
            HttpServletResponse response,
            int status,
            Optional<Failure<?>> failure,
            Ending ending)
            implements Outcome {}
}
