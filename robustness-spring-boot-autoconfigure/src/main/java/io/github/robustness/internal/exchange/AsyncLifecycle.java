package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.DropListener;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Listens to an async request from dispatch to dispatch, to its real end, and says what each event means. */
final class AsyncLifecycle implements AsyncListener, DropListener {
    private final Exchange exchange;
    private volatile HttpServletRequest request;
    private volatile boolean listening;
    private volatile boolean timedOut;
    /** The thread that runs a dispatch now. */
    private volatile @Nullable Thread running = Thread.currentThread();
    /** The thread that asked for a dispatch which has not begun yet. */
    private volatile @Nullable Thread dispatcher;

    private AsyncLifecycle(Exchange exchange, HttpServletRequest request) {
        this.exchange = exchange;
        this.request = request;
    }

    /** The one attribute serves the later dispatches and the container. */
    static @Nullable AsyncLifecycle of(ServletRequest request) {
        return request.getAttribute(DropListener.ATTRIBUTE) instanceof AsyncLifecycle watch ? watch : null;
    }

    static AsyncLifecycle start(Exchange exchange, HttpServletRequest request) {
        AsyncLifecycle watch = of(request);
        if (watch == null) {
            watch = new AsyncLifecycle(exchange, request);
            request.setAttribute(DropListener.ATTRIBUTE, watch);
            exchange.goAsync();
        }
        return watch;
    }

    Exchange exchange() {
        return exchange;
    }

    AsyncFailureHandler between() {
        return new AsyncFailureHandler(exchange, request);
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
            between().answerSent(held);
        } else if (exchange.isFinishing() && dispatcher == null) {
            between().answerIfEmpty(response);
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

    void dispatchRefused() {
        dispatcher = null;
        exchange.goAsync();
    }

    /** A task of {@code AsyncContext.start} threw. Returns false if that is left to the container. */
    boolean taskFailed(AsyncContext context, Throwable thrown) {
        if (Thread.currentThread().equals(running)) {
            return false;
        }
        if (exchange.claim()) {
            return between().answerAndComplete(context, thrown);
        }
        // Tomcat would mark the response as failed, though by now it may be the next request's.
        boolean stoppedByUs = exchange.state().isSealed() || exchange.disconnect() != null;
        boolean refusal = Causes.chain(thrown).stream()
                .anyMatch(link -> link instanceof IOException || link instanceof IllegalStateException);
        LoggerFactory.getLogger(AsyncLifecycle.class)
                .atLevel(stoppedByUs && refusal ? Level.DEBUG : Level.ERROR)
                .setCause(thrown)
                .log("An async task failed after its request had been answered");
        return true;
    }

    /** If the response is not committed, the shields answer with a 503. If it is, the first of them aborts it. */
    @Override
    public void onTimeout(AsyncEvent event) {
        timedOut = true;
        exchange.heldOutput().timeoutBegins();
        AsyncContext context = event.getAsyncContext();
        if (request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE) instanceof WebAsyncManager springs) {
            if (springs.hasConcurrentResult()) {
                // Spring's listener has gone first, and throws its result at the shields in a dispatch. Usually it has
                // asked for that already. If its interrupted task was faster, Jetty has refused that thread.
                AsyncFailureHandler.ignoringALostRace(context::dispatch);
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
            between().answerAndComplete(context, timeout);
        } else if (dispatcher == null && exchange.state() != State.RELEASED) {
            between().complete(context);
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
        Throwable thrown = event.getThrowable();
        if (thrown != null && between().isNonBlockingListeners(thrown)) {
            between().tellOf(thrown);
        } else if (thrown instanceof IOException failure) {
            exchange.disconnected(failure);
            if (!Thread.currentThread().equals(dispatcher)) {
                EnsureCallbacks.all(exchange);
            }
        }
    }

    /** The container is about to recycle the request. If it has reported no end, it has dropped it. */
    @Override
    public void onRecycle(IOException dropped) {
        if (exchange.state() != State.CLOSED && exchange.state() != State.RELEASED) {
            exchange.disconnected(dropped);
        }
        EnsureCallbacks.all(exchange);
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
        EnsureCallbacks.all(exchange);
    }
}
