package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Handles a dispatch that comes back to one shield with anything but a plain success: an exception, a held {@code
 * sendError}, an error status without a body, or a request that has gone async.
 *
 * @param wrapper the response that the shield gave to the code inside it
 * @param outside the response that the shield was given in this dispatch
 */
record DispatchResultHandler(
        Exchange exchange, ShieldEntry entry, ResponseGate wrapper, HttpServletResponse outside, Position position) {
    /** Where the shield is among the request's other shields. */
    enum Position {
        OUTERMOST,
        /** Another filter's wrapper lies between this shield and the next one out. */
        OWNS_WRAPPER,
        /** This shield uses the wrappers of the next one out. */
        SHARES_WRAPPER
    }

    /** Throws the exception again if it goes on to the filters further out. */
    void handle(@Nullable Throwable thrown) throws IOException {
        if (thrown == null && entry.request().isAsyncStarted() && exchange.state() != State.UNANSWERABLE) {
            suspend();
            return;
        }
        try {
            if (thrown != null) {
                handleException(thrown);
            } else {
                handleNormalReturn();
            }
        } finally {
            runEnsureCallbacks();
        }
    }

    private void suspend() throws IOException {
        AsyncLifecycle lifecycle = AsyncLifecycle.start(exchange, entry.request());
        if (position == Position.OUTERMOST) {
            lifecycle.suspend(entry.request(), wrapper);
        }
    }

    private void handleException(Throwable thrown) throws IOException {
        if (exchange.aborted() != null) {
            rethrowAfterAbort(thrown);
            return;
        }
        CaughtFailure failure = CaughtFailures.thrown(exchange, entry, thrown);
        SentError held = exchange.heldError();
        if (held != null && failure.isClientError()) {
            // A filter sent an error and still called the chain, which refused the request too. The first error stands.
            rescue(CaughtFailures.sent(exchange, entry, held, null), held, thrown);
        } else {
            rescue(failure, null, thrown);
        }
        completeIfAsync();
    }

    private void handleNormalReturn() throws IOException {
        Throwable late = exchange.takeLateFailure();
        SentError held = exchange.heldError();
        SentError error = held != null ? held : wrapper.emptyError(entry.shield());
        if (error != null) {
            rescue(CaughtFailures.sent(exchange, entry, error, null), error, error);
        } else if (late != null) {
            new Rescue(exchange, entry, CaughtFailures.thrown(exchange, entry, late), null, Delivery.WITH_THE_DISPATCH)
                    .reportAsTooLate();
        }
        if (position == Position.OUTERMOST) {
            if (exchange.state() == State.UNANSWERABLE) {
                completeIfAsync();
            }
            exchange.releaseHeldOutput();
        }
    }

    /** @param thrown the exception that came out of the chain, or the stand-in for a {@code sendError} */
    private void rescue(CaughtFailure failure, @Nullable SentError error, Throwable thrown) throws IOException {
        exchange.fail();
        Rescue rescue = new Rescue(exchange, entry, failure, error, Delivery.WITH_THE_DISPATCH);
        if (!rescue.run()) {
            passOn(rescue, thrown);
        } else if (exchange.aborted() != null && !(thrown instanceof SentError)) {
            rethrowAfterAbort(thrown);
        }
    }

    /** The shield has not taken the failure. It goes outward in the form in which it came. */
    private void passOn(Rescue rescue, Throwable thrown) throws IOException {
        SentError error = rescue.errorToPassOn();
        if (position == Position.OUTERMOST) {
            if (error == null) {
                exchange.discardHeldOutput();
            }
            rescue.giveToContainer();
        } else {
            exchange.passOn(error);
            if (error != null && !error.isEmpty()) {
                sendOutward(error);
            }
        }
        if (error == null) {
            throw Causes.rethrow(Objects.requireNonNullElse(rescue.callbackException(), thrown));
        }
    }

    /** Wrappers between the shields, such as Security's, must see the error on its way to the next shield. */
    private void sendOutward(SentError error) throws IOException {
        if (position == Position.OWNS_WRAPPER) {
            CaughtFailures.send(error, outside);
        } else {
            exchange.holdSendError(error);
        }
    }

    /** The filters between the shields still see the exception. The container does only if we could not abort. */
    private void rethrowAfterAbort(Throwable thrown) {
        if (position != Position.OUTERMOST || exchange.isAbortLeftToContainer()) {
            throw Causes.rethrow(thrown);
        }
    }

    /** Code that started async and then failed will never complete the request. */
    private void completeIfAsync() {
        HttpServletRequest request = entry.request();
        if (request.isAsyncStarted()) {
            AsyncFailureHandler.unlessAlreadyFinished(
                    () -> request.getAsyncContext().complete());
        }
    }

    private void runEnsureCallbacks() {
        wrapper.recordSwallowedDisconnect();
        if (position != Position.OUTERMOST) {
            EnsureCallbacks.runUpTo(exchange, entry);
            return;
        }
        HttpServletRequest request = entry.request();
        boolean withoutOnComplete = exchange.endsWithoutOnComplete();
        EnsureCallbacks.runAllAndEnd(exchange);
        if (withoutOnComplete && request.getDispatcherType() == DispatcherType.ASYNC) {
            // Spring's ServerHttpObservationFilter waits for that onComplete to stop its observation.
            RequestObservation.stop(request);
        }
    }
}
