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

/**
 * Follows an async request from dispatch to dispatch until it ends, and decides what each of the container's events
 * means. A failure between dispatches goes to {@link AsyncFailureHandler}.
 */
final class AsyncLifecycle implements AsyncListener, DropListener {
    private final Exchange exchange;
    private volatile HttpServletRequest request;
    private volatile @Nullable ShieldAsyncContext wrappedContext;
    private volatile boolean listening;
    /** The thread that is running a dispatch, or null between dispatches. */
    private volatile @Nullable Thread dispatching = Thread.currentThread();
    /** The thread that has asked for a dispatch which has not begun yet. */
    private volatile @Nullable Thread dispatchRequestedBy;

    private AsyncLifecycle(Exchange exchange, HttpServletRequest request) {
        this.exchange = exchange;
        this.request = request;
    }

    /** Later dispatches find it in the same request attribute as the container's {@link DropListener} hook does. */
    static @Nullable AsyncLifecycle of(ServletRequest request) {
        return request.getAttribute(DropListener.ATTRIBUTE) instanceof AsyncLifecycle lifecycle ? lifecycle : null;
    }

    /** Returns the request's lifecycle, and creates it if the request has only just gone async. */
    static AsyncLifecycle start(Exchange exchange, HttpServletRequest request) {
        AsyncLifecycle lifecycle = of(request);
        if (lifecycle == null) {
            lifecycle = new AsyncLifecycle(exchange, request);
            request.setAttribute(DropListener.ATTRIBUTE, lifecycle);
            exchange.startAsync();
        }
        return lifecycle;
    }

    Exchange exchange() {
        return exchange;
    }

    AsyncFailureHandler failureHandler() {
        return new AsyncFailureHandler(exchange, request);
    }

    /** Returns the same wrapper for the same context, because applications keep contexts in sets. */
    ShieldAsyncContext wrap(AsyncContext context, ShieldResponse response) {
        ShieldAsyncContext known = wrappedContext;
        if (known == null || !known.isFor(context)) {
            known = new ShieldAsyncContext(context, this, response);
            wrappedContext = known;
        }
        return known;
    }

    /** The dispatch returns through the outermost shield. We listen only now, so that the application's listeners go first. */
    void suspend(HttpServletRequest outermost, ResponseGate response) throws IOException {
        request = outermost;
        dispatching = null;
        FailedRequest.rememberUri(outermost);
        if (!listening) {
            outermost.getAsyncContext().addListener(this);
            listening = true;
        }
        SentError held = exchange.suspend() ? null : exchange.sentError();
        if (held != null) {
            exchange.fail();
            failureHandler().answerSendError(held);
        } else if (dispatchRequestedBy == null && exchange.isFinishing()) {
            failureHandler().answerIfEmptyError(response);
        }
    }

    /** An async dispatch reaches a shield. Returns true if that is the first shield it meets, and so the outermost. */
    boolean resume() {
        if (dispatching != null) {
            return false;
        }
        dispatching = Thread.currentThread();
        dispatchRequestedBy = null;
        exchange.resume();
        if (exchange.heldOutput().isDownloadHeld() && exchange.timeout() == null) {
            finishWorkersDownload();
        }
        return true;
    }

    /**
     * A worker of MVC's has closed a download, and its result tells how it ended. This must be settled before the filters
     * run, because they may refuse the async dispatch. A result other than null may still set an error status.
     */
    private void finishWorkersDownload() {
        WebAsyncManager mvc = mvcAsyncManager();
        if (mvc == null || !mvc.hasConcurrentResult() || mvc.getConcurrentResult() instanceof Throwable) {
            return;
        }
        if (mvc.getConcurrentResult() == null) {
            exchange.finishDownload();
        } else {
            exchange.heldOutput().closerReturned();
        }
    }

    private @Nullable WebAsyncManager mvcAsyncManager() {
        return request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE) instanceof WebAsyncManager mvc
                ? mvc
                : null;
    }

    void dispatchRequested() {
        dispatchRequestedBy = Thread.currentThread();
        AsyncTimeout timeout = exchange.timeout();
        if (timeout != null) {
            timeout.dispatchRequested();
        }
    }

    void dispatchRefused() {
        dispatchRequestedBy = null;
        exchange.withdrawDispatch();
    }

    /** A task of {@code AsyncContext.start} has thrown. Returns false if the exception is left to the container. */
    boolean taskFailed(AsyncContext context, Throwable thrown) {
        if (Thread.currentThread().equals(dispatching)) {
            return false; // The task ran within the dispatch, which takes the exception to the shields.
        }
        if (exchange.claim()) {
            return failureHandler().answerAndComplete(context, thrown);
        }
        // If Tomcat got the exception, it would mark the response as failed, which by now may be the next request's.
        boolean outputRefused = exchange.state().isSealed() || exchange.disconnect() != null;
        boolean causedByThat = Causes.chain(thrown).stream()
                .anyMatch(link -> link instanceof IOException || link instanceof IllegalStateException);
        LoggerFactory.getLogger(AsyncLifecycle.class)
                .atLevel(outputRefused && causedByThat ? Level.DEBUG : Level.ERROR)
                .setCause(thrown)
                .log("An async task failed after its request had been answered");
        return true;
    }

    /** {@link AsyncTimeout} says how a timeout ends. This method runs after all the application's listeners. */
    @Override
    public void onTimeout(AsyncEvent event) {
        AsyncTimeout timeout = exchange.timeoutBegins();
        AsyncContext context = event.getAsyncContext();
        WebAsyncManager mvc = mvcAsyncManager();
        if (mvc != null && mvc.hasConcurrentResult()) {
            // MVC has usually asked for its dispatch already. But if its interrupted task set the result, Jetty 12 has
            // refused that thread's request, since it only accepts one from this thread during a timeout.
            AsyncFailureHandler.unlessAlreadyFinished(context::dispatch);
            return;
        }
        if ((mvc != null && mvc.isConcurrentHandlingStarted()) || !request.isAsyncStarted()) {
            return; // An interceptor or a listener of the application's has dealt with the timeout.
        }
        if (!timeout.isHarmless() && exchange.claim()) {
            failureHandler().answerAndComplete(context, new AsyncRequestTimeoutException());
        } else if (dispatchRequestedBy == null && exchange.state() != State.RELEASED) {
            failureHandler().complete(context);
        }
    }

    /**
     * If a worker dispatches while Tomcat (10.1 and 11) is handling a broken connection, Tomcat may drop the request with
     * no dispatch and no {@code onComplete}. So the request ends here, unless a listener has dispatched on this thread.
     */
    @Override
    public void onError(AsyncEvent event) {
        Throwable thrown = event.getThrowable();
        if (thrown != null && failureHandler().isFromNonBlockingListener(thrown)) {
            failureHandler().reportAsPassedOn(thrown);
        } else if (thrown instanceof IOException failure) {
            exchange.disconnected(failure);
            if (!Thread.currentThread().equals(dispatchRequestedBy) && !isDispatchingOnAnotherThread()) {
                EnsureCallbacks.runAllAndEnd(exchange);
            }
        }
    }

    /** Undertow 2.3 starts the dispatch that a listener asks for while it is still calling the other listeners. */
    private boolean isDispatchingOnAnotherThread() {
        Thread thread = dispatching;
        return thread != null && !thread.equals(Thread.currentThread());
    }

    /** The container is about to recycle the request. If it has reported no end, it has dropped the connection. */
    @Override
    public void onRecycle(@Nullable IOException connectionFailure) {
        if (!hasEnded()) {
            exchange.disconnected(
                    connectionFailure != null
                            ? connectionFailure
                            : new IOException("The container dropped the request"));
        }
        EnsureCallbacks.runAllAndEnd(exchange);
    }

    /**
     * The container forgets its listeners when async is started again. Tomcat and Jetty say so within the dispatch, and
     * {@link #suspend} then adds this listener anew. Undertow 2.3 says so only after the dispatch has returned.
     */
    @Override
    public void onStartAsync(AsyncEvent event) {
        if (dispatching == null) {
            event.getAsyncContext().addListener(this);
        } else {
            listening = false;
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        IOException swallowed = hasEnded() ? null : exchange.container().swallowedDisconnect(exchange.response());
        if (swallowed != null) {
            exchange.disconnected(swallowed);
        }
        EnsureCallbacks.runAllAndEnd(exchange);
    }

    private boolean hasEnded() {
        return exchange.state() == State.CLOSED || exchange.state() == State.RELEASED;
    }
}
