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
 * A dispatch on its way back through one shield, with more to show than a plain success.
 *
 * @param outside the response that this dispatch gave the shield
 */
record DispatchResultHandler(
        Exchange exchange, ShieldEntry entry, ResponseGate wrapper, HttpServletResponse outside, Place place) {
    /** Where the shield is among the others. */
    enum Place {
        OUTERMOST,
        /** Some filter's wrapper lies between it and the next shield out. */
        OWNS_WRAPPER,
        SHARES_WRAPPER
    }

    /** Throws whatever goes on outward. */
    void handle(@Nullable Throwable thrown) throws IOException {
        HttpServletRequest request = entry.request();
        if (thrown == null && request.isAsyncStarted() && exchange.state() != State.ABORTED) {
            AsyncLifecycle watch = AsyncLifecycle.start(exchange, request);
            if (place == Place.OUTERMOST) {
                watch.suspend(request, wrapper);
            }
            return;
        }
        try {
            if (thrown != null) {
                AsyncLifecycle watch = AsyncLifecycle.of(request);
                caught(watch == null ? thrown : watch.orTimeout(thrown));
            } else {
                returned();
            }
        } finally {
            end();
        }
    }

    private void caught(Throwable thrown) throws IOException {
        if (exchange.aborted() != null) {
            afterAbort(thrown);
            return;
        }
        CaughtFailure failure = CaughtFailures.thrown(exchange, entry, thrown);
        SentError held = exchange.state() == State.HELD ? exchange.sentError() : null;
        if (held != null && failure.isRefusal()) {
            // A filter sent its error and still went on. What then refused the request too is no bug, and no news.
            rescue(CaughtFailures.sent(exchange, entry, held, null), held, thrown);
        } else {
            rescue(failure, null, thrown);
        }
        completeIfStarted();
    }

    private void returned() throws IOException {
        SentError error = exchange.state() == State.HELD ? exchange.sentError() : wrapper.emptyError(entry.shield());
        if (error != null) {
            rescue(CaughtFailures.sent(exchange, entry, error, null), error, error);
        }
        if (exchange.state() == State.ABORTED && place == Place.OUTERMOST) {
            completeIfStarted();
        }
        try {
            if (place == Place.OUTERMOST) {
                exchange.heldOutput().release();
            } else if (place == Place.OWNS_WRAPPER) {
                exchange.heldOutput().passOn();
            }
        } catch (IOException e) {
            exchange.disconnected(e);
        }
    }

    private void rescue(CaughtFailure failure, @Nullable SentError error, Throwable thrown) throws IOException {
        exchange.fail();
        Rescue rescue = new Rescue(exchange, entry, failure, error, Delivery.WITH_THE_DISPATCH);
        if (rescue.run()) {
            if (exchange.aborted() != null && !(thrown instanceof SentError)) {
                afterAbort(thrown);
            }
            return;
        }
        SentError sent = rescue.sent();
        if (place == Place.OUTERMOST) {
            if (sent == null) {
                exchange.heldOutput().discard();
            }
            rescue.giveToContainer();
        } else {
            exchange.passOn(sent);
            if (sent != null && !sent.isEmpty()) {
                sendOn(sent);
            }
        }
        if (sent == null) {
            throw Causes.rethrow(Objects.requireNonNullElse(rescue.broken(), thrown));
        }
    }

    /** Wrappers between the shields, such as Security's, must see the error on its way to the next one. */
    private void sendOn(SentError error) throws IOException {
        if (place == Place.OWNS_WRAPPER) {
            CaughtFailures.send(error, outside);
        } else {
            exchange.hold(error);
        }
    }

    /** The filters between the shields still see the exception. The container does only if nothing else can abort. */
    private void afterAbort(Throwable thrown) {
        if (place != Place.OUTERMOST || exchange.isAbortLeftToContainer()) {
            throw Causes.rethrow(thrown);
        }
    }

    /** Code that started async and then threw will never complete it. */
    private void completeIfStarted() {
        HttpServletRequest request = entry.request();
        if (request.isAsyncStarted()) {
            AsyncFailureHandler.ignoringALostRace(
                    () -> request.getAsyncContext().complete());
        }
    }

    private void end() {
        wrapper.noteSwallowedDisconnect();
        if (place != Place.OUTERMOST) {
            EnsureCallbacks.upTo(exchange, entry);
            return;
        }
        HttpServletRequest request = entry.request();
        boolean unheard = exchange.endsUnheard();
        EnsureCallbacks.all(exchange);
        if (unheard && request.getDispatcherType() == DispatcherType.ASYNC) {
            // Micrometer is waiting for an end that the container will not report.
            RequestObservation.stop(request);
        }
    }
}
