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

/**
 * Takes a failure to the shields while an async request is between dispatches, and completes the request. It does what
 * {@link DispatchResultHandler} does for a failure within a dispatch.
 */
record AsyncFailureHandler(Exchange exchange, HttpServletRequest request) {
    /** The methods of the Servlet API's {@code ReadListener} and {@code WriteListener}. */
    private static final Set<String> NON_BLOCKING_CALLBACKS =
            Set.of("onWritePossible", "onDataAvailable", "onAllDataRead");

    /** Answers a timeout or a task's exception in a claimed exchange. Returns false if it is left to the container. */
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

    /** If the application called {@code complete()} while we were replying, that call was ignored and is made up for here. */
    void answerSendError(SentError error) throws IOException {
        answer(error);
        if (exchange.isFinishing() && request.isAsyncStarted()) {
            unlessAlreadyFinished(() -> request.getAsyncContext().complete());
        }
    }

    /** The application is completing the request. Under {@code catch-empty-errors}, its status may be a failure. */
    void answerIfEmptyError(ResponseGate response) {
        try {
            for (ShieldEntry entry : exchange.entries()) {
                if (entry.shield().catchEmptyErrors()) {
                    response.enableEmptyErrorCatching();
                    SentError error = response.emptyError(entry.shield());
                    if (error != null && exchange.failIfWaiting()) {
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
                exchange.suspend(); // As at the end of a dispatch, this thread is done with the response.
                return !exchange.isAbortLeftToContainer();
            }
            Throwable other = rescue.callbackException() != null ? rescue.callbackException() : rescue.errorToPassOn();
            next = other != null ? other : next;
        }
        Objects.requireNonNull(rescue, "shields").giveToContainer();
        return false;
    }

    /** Completes a request that the application will not complete. */
    void complete(AsyncContext context) {
        beforeComplete();
        unlessAlreadyFinished(context::complete);
    }

    /** Does what cannot wait until after {@code complete()}, when the container may recycle the request at any moment. */
    void beforeComplete() {
        exchange.releaseHeldOutput();
        if (exchange.endsWithoutOnComplete()) {
            EnsureCallbacks.runAllAndEnd(exchange);
            RequestObservation.stop(request);
        }
    }

    static void unlessAlreadyFinished(Runnable completion) {
        try {
            completion.run();
        } catch (IllegalStateException e) {
            // Another thread has completed or dispatched.
        }
    }

    /** Whether the application's {@code ReadListener} or {@code WriteListener} threw this, and not the connection. */
    boolean isFromNonBlockingListener(Throwable thrown) {
        return exchange.disconnect() == null
                && !(thrown instanceof IOException failure
                        && exchange.container().isDisconnect(failure, exchange.response()))
                && Stream.of(Causes.framesOf(thrown))
                        .anyMatch(frame -> NON_BLOCKING_CALLBACKS.contains(frame.getMethodName()));
    }

    /** Tomcat answers the exception of a non-blocking listener by itself, and does not log it. */
    void reportAsPassedOn(Throwable thrown) {
        ShieldEntry innermost = exchange.entries().get(0);
        CaughtFailure failure = CaughtFailures.thrown(exchange, innermost, thrown);
        FailureOutcome outcome = FailureOutcome.of(
                        innermost.shield().name(), failure, innermost.response(), FailureOutcome.Kind.PASSED_ON, 500)
                .withSeverityStatus(500);
        exchange.entries()
                .forEach(entry -> entry.outcome(outcome.at(entry.shield().name(), entry.request(), entry.response())));
        innermost.services().observer().failed(outcome);
        EnsureCallbacks.runAllAndEnd(exchange);
    }
}
