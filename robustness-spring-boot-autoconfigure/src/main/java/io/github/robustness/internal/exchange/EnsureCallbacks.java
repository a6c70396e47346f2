package io.github.robustness.internal.exchange;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.internal.context.FailureContext;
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

/** A shield's finally. */
final class EnsureCallbacks {
    private EnsureCallbacks() {}

    /** Runs the callbacks of this shield, after those of any shield inside it that is still waiting. */
    static void upTo(Exchange exchange, ShieldEntry last) {
        for (ShieldEntry entry : exchange.entries()) {
            if (entry.claimEnsure()) {
                run(exchange, entry);
            }
            if (entry.equals(last)) {
                return;
            }
        }
    }

    /** The request is over, for every shield. */
    static void all(Exchange exchange) {
        exchange.awaitOthers(State.FAILED);
        List<ShieldEntry> entries = exchange.entries();
        if (!entries.isEmpty()) {
            upTo(exchange, entries.get(entries.size() - 1));
        }
        exchange.end();
    }

    private static void run(Exchange exchange, ShieldEntry entry) {
        FailureOutcome outcome = entry.outcome() != null ? entry.outcome() : unheardOf(exchange, entry);
        BuiltShield shield = entry.shield();
        if (shield.ensure().isEmpty()) {
            return;
        }
        if (outcome == null) {
            completed(shield, entry.request(), entry.response(), request -> entry.services());
        } else {
            new FailureContext(
                            entry.request(), entry.response(), entry.services().mvc())
                    .run(() -> tell(shield, outcome, request -> entry.services()));
        }
    }

    /** What no exception has brought to this shield: an abort that a filter swallowed, or a client that left. */
    private static @Nullable FailureOutcome unheardOf(Exchange exchange, ShieldEntry entry) {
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

    /** No failure has reached the shield. */
    static void completed(
            BuiltShield shield,
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, Services> services) {
        if (!shield.ensure().isEmpty()) {
            tell(shield, new Completed(request, response, response.getStatus()), services);
        }
    }

    /** Runs every callback, whatever the others throw. */
    private static void tell(BuiltShield shield, Outcome outcome, Function<HttpServletRequest, Services> services) {
        for (EnsureCallback callback : shield.ensure()) {
            try {
                callback.ensure(outcome);
            } catch (Throwable broken) {
                HttpServletRequest request = outcome.request();
                CaughtFailure failure = outcome instanceof FailureOutcome it
                        ? it.caught().followedBy(broken)
                        : CaughtFailure.thrown(broken, FailedRequest.now(request, RequestObservation.traceId(request)));
                services.apply(request).observer().ensureBroke(shield.name(), outcome, failure);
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
