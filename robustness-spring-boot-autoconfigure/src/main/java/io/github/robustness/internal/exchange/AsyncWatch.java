package io.github.robustness.internal.exchange;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Follows an async request between its dispatches, to its real end. */
final class AsyncWatch implements AsyncListener {

    private final Passage passage;
    private final AtomicReference<@Nullable Throwable> pending = new AtomicReference<>();
    private volatile @Nullable ShieldAsyncContext guarded;
    private volatile boolean listening;
    private volatile boolean timedOut;

    /** The thread that asked for a dispatch which has not begun yet. */
    private volatile @Nullable Thread dispatcher;

    AsyncWatch(Passage passage) {
        this.passage = passage;
    }

    /** Returns the same wrapper for the same context, since applications keep contexts in sets. */
    AsyncContext guard(AsyncContext context) {
        ShieldAsyncContext known = guarded;
        if (known == null || !known.isFor(context)) {
            known = new ShieldAsyncContext(context, passage);
            guarded = known;
        }
        return known;
    }

    /** Called as the dispatch returns, so that the application's own listeners come first. */
    void listen(HttpServletRequest request) {
        if (!listening) {
            request.getAsyncContext().addListener(this);
            listening = true;
        }
    }

    /**
     * Has a failure that happened between dispatches thrown at the shield in a new one, so that it meets the same
     * filters and shields as any other. Returns false if the application has completed or dispatched already.
     */
    boolean dispatch(AsyncContext context, Throwable failure) {
        if (!pending.compareAndSet(null, failure)) {
            return false;
        }
        boolean dispatched = tryDispatch(context);
        if (!dispatched) {
            pending.set(null);
        }
        return dispatched;
    }

    private static boolean tryDispatch(AsyncContext context) {
        try {
            context.dispatch();
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    /** At a timeout Spring interrupts the task, and what that then throws may overtake the timeout's own exception. */
    Throwable orTimeout(Throwable thrown) {
        boolean interrupted = timedOut
                && Causes.chain(thrown).stream()
                        .anyMatch(link -> link instanceof InterruptedException
                                || link instanceof InterruptedIOException
                                || link instanceof ClosedByInterruptException);
        return interrupted ? new AsyncRequestTimeoutException() : thrown;
    }

    void dispatchRequested() {
        dispatcher = Thread.currentThread();
    }

    /** A dispatch begins. Returns the failure that it was made for, if the shield asked for it. */
    @Nullable
    Throwable dispatchBegins() {
        dispatcher = null;
        return pending.getAndSet(null);
    }

    /** Code that started async and then threw will never complete it. */
    static void completeIfStarted(HttpServletRequest request) {
        try {
            if (request.isAsyncStarted()) {
                request.getAsyncContext().complete();
            }
        } catch (IllegalStateException e) {
            // Another thread was faster.
        }
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        timedOut = true;
        HttpServletRequest request = passage.request();
        Object manager = request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE);
        if (manager instanceof WebAsyncManager springs && springs.hasConcurrentResult()) {
            // If the interrupted task was the one to set the result, Jetty has refused its thread the dispatch.
            tryDispatch(event.getAsyncContext());
            return;
        }
        if (!request.isAsyncStarted() || (manager instanceof WebAsyncManager it && it.isConcurrentHandlingStarted())) {
            return;
        }
        Exception timeout = new AsyncRequestTimeoutException();
        if (passage.isSealed() || Disconnects.isEndOfEventStream(timeout, passage.response())) {
            completeIfStarted(request);
        } else {
            dispatch(event.getAsyncContext(), timeout);
        }
    }

    /**
     * When a task's thread dispatches while Tomcat is handling a broken connection, Tomcat may drop the request with
     * no dispatch and no {@code onComplete}. So this is the end, unless a listener has just dispatched on this thread.
     */
    @Override
    public void onError(AsyncEvent event) {
        if (event.getThrowable() instanceof IOException failure) {
            passage.writeFailed(failure);
            if (!Thread.currentThread().equals(dispatcher)) {
                passage.end();
            }
        }
    }

    /** The container forgets its listeners when async is started again. */
    @Override
    public void onStartAsync(AsyncEvent event) {
        listening = false;
    }

    @Override
    public void onComplete(AsyncEvent event) {
        passage.end();
        FailureOutcome outcome = passage.outcome();
        if (outcome != null && outcome.ending() == Outcome.Ending.ABORTED) {
            // Micrometer's listener comes next, and has so far seen only the signal that aborted the transfer.
            passage.request()
                    .setAttribute(
                            RequestDispatcher.ERROR_EXCEPTION, outcome.caught().exception());
            RequestObservation.mark(outcome);
        }
    }
}
