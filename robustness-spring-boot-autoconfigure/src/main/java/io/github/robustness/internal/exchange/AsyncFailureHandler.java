package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Does what a returning dispatch would, for an async request that has none under way: answers it, and completes it. */
record AsyncFailureHandler(Exchange exchange, HttpServletRequest request) {
    private static final Set<String> LISTENERS_METHODS = Set.of("onWritePossible", "onDataAvailable", "onAllDataRead");

    /** For a timeout or a task's exception, once claimed. Returns false if that is left to the container. */
    boolean answerAndComplete(AsyncContext context, Throwable failure) {
        try {
            if (!answer(failure)) {
                return false;
            }
        } catch (IOException e) {
            exchange.disconnected(e);
        }
        complete(context);
        return true;
    }

    /** The application completes the request itself after a {@code sendError}, unless it has tried to meanwhile. */
    void answerSent(SentError error) throws IOException {
        answer(error);
        if (exchange.isFinishing() && request.isAsyncStarted()) {
            ignoringALostRace(() -> request.getAsyncContext().complete());
        }
    }

    /** The application completes the request. Under {@code catch-empty-errors}, that may be a failure. */
    void answerIfEmpty(ResponseGate response) {
        try {
            for (ShieldEntry entry : exchange.entries()) {
                if (entry.shield().catchEmptyErrors()) {
                    response.catchEmptyErrors();
                    SentError error = response.emptyError(entry.shield());
                    if (error != null && exchange.claimAtTheEnd()) {
                        answer(error);
                    }
                    return;
                }
            }
        } catch (IOException e) {
            exchange.disconnected(e);
        }
    }

    /**
     * Takes a failure from shield to shield, innermost first.
     *
     * @param failure an exception, or a {@link SentError}
     * @return whether a shield answered it, or aborted the transfer
     */
    private boolean answer(Throwable failure) throws IOException {
        Throwable next = failure;
        Rescue rescue = null;
        for (ShieldEntry entry : exchange.entries()) {
            SentError sent = next instanceof SentError it ? it : null;
            CaughtFailure caught = sent != null
                    ? CaughtFailures.sent(exchange, entry, sent, null)
                    : CaughtFailures.thrown(exchange, entry, next);
            rescue = new Rescue(exchange, entry, caught, sent, Delivery.AT_ONCE);
            if (rescue.run()) {
                exchange.suspend();
                return !exchange.isAbortLeftToContainer();
            }
            Throwable other = rescue.broken() != null ? rescue.broken() : rescue.sent();
            next = other != null ? other : next;
        }
        Objects.requireNonNull(rescue, "shields").giveToContainer();
        return false;
    }

    /** Ends a request that the application will not. */
    void complete(AsyncContext context) {
        beforeComplete();
        ignoringALostRace(context::complete);
    }

    /** After this, the request may be recycled at any moment. */
    void beforeComplete() {
        try {
            exchange.heldOutput().release();
        } catch (IOException e) {
            exchange.disconnected(e);
        }
        if (exchange.endsUnheard()) {
            EnsureCallbacks.all(exchange);
            RequestObservation.stop(request);
        }
    }

    static void ignoringALostRace(Runnable completion) {
        try {
            completion.run();
        } catch (IllegalStateException e) {
            // Another thread has completed or dispatched.
        }
    }

    /** Whether the application's {@code ReadListener} or {@code WriteListener} threw this, and not the connection. */
    boolean isNonBlockingListeners(Throwable thrown) {
        return exchange.disconnect() == null
                && !(thrown instanceof IOException failure
                        && exchange.container().isDisconnect(failure, exchange.response()))
                && Stream.of(Causes.framesOf(thrown))
                        .anyMatch(frame -> LISTENERS_METHODS.contains(frame.getMethodName()));
    }

    /** The container has taken the exception, and answers it without a word in its log. */
    void tellOf(Throwable thrown) {
        ShieldEntry innermost = exchange.entries().get(0);
        FailureOutcome outcome = new FailureOutcome(
                innermost.shield().name(),
                CaughtFailures.thrown(exchange, innermost, thrown),
                innermost.response(),
                FailureOutcome.Kind.PASSED_ON,
                500,
                500,
                null);
        exchange.entries()
                .forEach(entry -> entry.outcome(outcome.at(entry.shield().name(), entry.request(), entry.response())));
        innermost.services().observer().failed(outcome);
        EnsureCallbacks.all(exchange);
    }
}
