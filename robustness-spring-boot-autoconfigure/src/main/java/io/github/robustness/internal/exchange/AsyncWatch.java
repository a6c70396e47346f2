package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Follows an async request between its dispatches, where no filter runs, to its real end. */
final class AsyncWatch implements AsyncListener, Consumer<IOException> {
    private final Exchange exchange;
    private volatile HttpServletRequest request;
    private volatile boolean listening;
    private volatile boolean timedOut;
    /** The thread that runs a dispatch now. */
    private volatile @Nullable Thread running = Thread.currentThread();
    /** The thread that asked for a dispatch which has not begun yet. */
    private volatile @Nullable Thread dispatcher;

    private AsyncWatch(Exchange exchange, HttpServletRequest request) {
        this.exchange = exchange;
        this.request = request;
    }

    static @Nullable AsyncWatch of(ServletRequest request) {
        return request.getAttribute(Container.DROP_LISTENER) instanceof AsyncWatch watch ? watch : null;
    }

    static AsyncWatch start(Exchange exchange, HttpServletRequest request) {
        AsyncWatch watch = of(request);
        if (watch == null) {
            watch = new AsyncWatch(exchange, request);
            request.setAttribute(Container.DROP_LISTENER, watch);
            exchange.goAsync();
        }
        return watch;
    }

    Exchange exchange() {
        return exchange;
    }

    /** The outermost shield's dispatch returns. Listening begins here, so that the application's listeners come first. */
    void suspend(HttpServletRequest outermost, ResponseGate response) throws IOException {
        request = outermost;
        running = null;
        FailedRequest.rememberUri(outermost);
        if (!listening) {
            outermost.getAsyncContext().addListener(this);
            listening = true;
        }
        SentError held = exchange.suspend() ? null : exchange.sentError();
        if (held != null) {
            exchange.fail();
            answer(exchange, held);
        } else if (exchange.isFinishing() && dispatcher == null) {
            answerIfEmpty(response);
        }
    }

    /** A dispatch reaches a shield. Returns whether that is the first, and so the outermost. */
    boolean resume() {
        if (running != null) {
            return false;
        }
        running = Thread.currentThread();
        dispatcher = null;
        exchange.resume();
        return true;
    }

    void dispatchRequested() {
        dispatcher = Thread.currentThread();
    }

    /**
     * Takes a failure from shield to shield, innermost first, as a dispatch would have.
     *
     * @param failure an exception, or a {@link SentError}
     * @return whether a shield answered it, or aborted the transfer
     */
    static boolean answer(Exchange exchange, Throwable failure) throws IOException {
        Throwable next = failure;
        Rescue rescue = null;
        for (ShieldEntry entry : exchange.entries()) {
            SentError sent = next instanceof SentError it ? it : null;
            CaughtFailure caught =
                    sent != null ? Failures.sent(exchange, entry, sent, null) : Failures.thrown(exchange, entry, next);
            rescue = new Rescue(exchange, entry, caught, sent, Delivery.AT_ONCE);
            if (rescue.run()) {
                exchange.suspend();
                return !rescue.needsContainer();
            }
            next = Objects.requireNonNullElse(
                    rescue.broken(), Objects.<Throwable>requireNonNullElse(rescue.sent(), next));
        }
        Objects.requireNonNull(rescue, "shields").giveToContainer();
        return false;
    }

    /** The application completes the request. Under {@code catch-empty-errors}, that may be a failure. */
    void answerIfEmpty(ResponseGate response) {
        try {
            for (ShieldEntry entry : exchange.entries()) {
                if (entry.shield().catchEmptyErrors()) {
                    response.catchEmptyErrors();
                    SentError error = response.emptyError(entry.shield());
                    if (error != null && exchange.claimAtTheEnd()) {
                        answer(exchange, error);
                    }
                    return;
                }
            }
        } catch (IOException e) {
            exchange.disconnected(e);
        }
    }

    /** A task of {@code AsyncContext.start} threw. Returns false if that is left to the container. */
    boolean taskFailed(AsyncContext context, Throwable thrown) {
        if (Thread.currentThread().equals(running)) {
            return false;
        }
        if (exchange.claim()) {
            return answerAndComplete(context, thrown);
        }
        return exchange.disconnect() != null && Causes.chain(thrown).stream().anyMatch(IOException.class::isInstance);
    }

    /** If the response is not committed, the shields answer with a 503. If it is, the first of them aborts it. */
    @Override
    public void onTimeout(AsyncEvent event) {
        timedOut = true;
        AsyncContext context = event.getAsyncContext();
        if (request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE) instanceof WebAsyncManager springs) {
            if (springs.hasConcurrentResult()) {
                // Spring throws it in a dispatch. If the task set the result, Jetty has refused its thread that
                // dispatch.
                ignoringALostRace(context::dispatch);
                return;
            }
            if (springs.isConcurrentHandlingStarted()) {
                return;
            }
        }
        if (!request.isAsyncStarted()) {
            return; // The application's own listener has completed or dispatched.
        }
        Exception timeout = new AsyncRequestTimeoutException();
        if (!Timeouts.endsNormally(timeout, exchange) && exchange.claim()) {
            answerAndComplete(context, timeout);
        } else if (dispatcher == null && exchange.state() != State.RELEASED) {
            complete(context);
        }
    }

    private boolean answerAndComplete(AsyncContext context, Throwable failure) {
        try {
            if (!answer(exchange, failure)) {
                return false;
            }
        } catch (IOException e) {
            exchange.disconnected(e);
        }
        complete(context);
        return true;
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
            Ensure.all(exchange);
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

    Throwable orTimeout(Throwable thrown) {
        return timedOut && Timeouts.isInterruptedTask(thrown) ? new AsyncRequestTimeoutException() : thrown;
    }

    /**
     * When a task's thread dispatches while Tomcat is handling a broken connection, Tomcat may drop the request with
     * no dispatch and no {@code onComplete}. So this is the end, unless a listener has just dispatched on this thread.
     */
    @Override
    public void onError(AsyncEvent event) {
        if (event.getThrowable() instanceof IOException failure) {
            exchange.disconnected(failure);
            if (!Thread.currentThread().equals(dispatcher)) {
                Ensure.all(exchange);
            }
        }
    }

    /** The container is about to recycle the request. If it has reported no end, it has dropped it. */
    @Override
    public void accept(IOException dropped) {
        if (exchange.state() != State.CLOSED && exchange.state() != State.RELEASED) {
            exchange.disconnected(dropped);
        }
        Ensure.all(exchange);
    }

    /** The container forgets its listeners when async is started again. */
    @Override
    public void onStartAsync(AsyncEvent event) {
        listening = false;
    }

    @Override
    public void onComplete(AsyncEvent event) {
        IOException swallowed = exchange.container().swallowedDisconnect(exchange.response());
        if (swallowed != null) {
            exchange.disconnected(swallowed);
        }
        Ensure.all(exchange);
    }
}
