package io.github.robustness.internal.exchange;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a shield's ensure callbacks, which are its {@code finally}: once for each request, however it ends. */
final class EnsureCallbacks {
    private EnsureCallbacks() {}

    /** Runs the callbacks of this shield, after those of any shield inside it that have not run yet. */
    static void runUpTo(Exchange exchange, ShieldEntry last) {
        for (ShieldEntry entry : exchange.entries()) {
            if (entry.claimEnsure()) {
                run(exchange, entry);
            }
            if (entry.equals(last)) {
                return;
            }
        }
    }

    /** The request is over. It is safe to call this more than once. */
    static void runAllAndEnd(Exchange exchange) {
        exchange.awaitReply();
        exchange.runBeforeEnsure();
        List<ShieldEntry> entries = exchange.entries();
        if (!entries.isEmpty()) {
            runUpTo(exchange, entries.get(entries.size() - 1));
        }
        exchange.end();
    }

    private static void run(Exchange exchange, ShieldEntry entry) {
        FailureOutcome outcome = entry.outcome() != null ? entry.outcome() : outcomeWithoutException(exchange, entry);
        BuiltShield shield = entry.shield();
        if (shield.ensure().isEmpty()) {
            return;
        }
        if (outcome == null) {
            runForSuccess(shield, entry.request(), entry.response(), request -> entry.services());
        } else {
            entry.failureContext(exchange).run(() -> runCallbacks(shield, outcome, request -> entry.services()));
        }
    }

    /** Finds a failure that no exception has brought to this shield: an earlier abort, or a client that left. */
    private static @Nullable FailureOutcome outcomeWithoutException(Exchange exchange, ShieldEntry entry) {
        IOException disconnect = exchange.disconnect();
        if (exchange.aborted() == null && disconnect != null && exchange.state() != State.ANSWERED) {
            exchange.fail();
            new Rescue(exchange, entry, CaughtFailure.thrown(disconnect, entry.failedNow()), null, Delivery.AT_ONCE)
                    .run();
            return entry.outcome();
        }
        FailureOutcome aborted = exchange.aborted();
        return aborted == null ? null : aborted.at(entry.shield().name(), entry.request(), entry.response());
    }

    /** Runs the callbacks of a shield that no failure has reached. */
    static void runForSuccess(
            BuiltShield shield,
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, Services> services) {
        if (!shield.ensure().isEmpty()) {
            runCallbacks(shield, new Completed(request, response, response.getStatus()), services);
        }
    }

    /** Runs every callback, whatever the others throw. */
    private static void runCallbacks(
            BuiltShield shield, Outcome outcome, Function<HttpServletRequest, Services> services) {
        for (EnsureCallback callback : shield.ensure()) {
            try {
                callback.ensure(outcome);
            } catch (Throwable thrown) {
                HttpServletRequest request = outcome.request();
                CaughtFailure failure = outcome instanceof FailureOutcome it
                        ? it.caught().secondary(thrown)
                        : CaughtFailure.thrown(thrown, FailedRequest.now(request, RequestObservation.traceId(request)));
                services.apply(request).observer().ensureFailed(shield.name(), outcome, failure);
            }
        }
    }

    private record Completed(HttpServletRequest request, HttpServletResponse response, int status) implements Outcome {
        @Override
        public Optional<Failure<?>> failure() {
            return Optional.empty();
        }

        @Override
        public Ending ending() {
            return Ending.COMPLETED;
        }
    }
}
