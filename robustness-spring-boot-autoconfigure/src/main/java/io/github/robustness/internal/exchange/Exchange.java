package io.github.robustness.internal.exchange;

import io.github.robustness.Outcome;
import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.context.ContextCapturingRequest;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One request's state, shared by all its shields. A synchronous request that simply succeeds never gets one.
 *
 * <p>{@link State} lists the states and the transitions. Each transition is made under this object's monitor, so the
 * first of two racing threads wins.
 */
final class Exchange {
    /** How long a thread waits for another to finish a dispatch or a reply, before it goes on regardless. */
    private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);

    private static final long POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(200);
    private static final Set<State> REPLY_UNDER_WAY = EnumSet.of(State.FAILED);
    private static final Set<State> DISPATCH_OR_REPLY_UNDER_WAY = EnumSet.of(State.RUNNING, State.HELD, State.FAILED);

    private final ContextCapturingRequest request;
    private final HttpServletResponse response;
    private final Container container;
    private final List<ShieldEntry> entries = new CopyOnWriteArrayList<>();
    private final HeldOutput heldOutput = new HeldOutput();

    private volatile State state = State.RUNNING;
    /** The thread that answers a failure. It is the only one that may use the response in a sealed state. */
    private volatile @Nullable Thread answering;
    /** The thread on which MVC resolves an async request's exception. Other threads' output is dropped. */
    private volatile @Nullable Thread reservedBy;
    /** The {@code sendError} call that is held, or that an inner shield is passing on to the next. */
    private volatile @Nullable SentError sentError;
    /** In {@code UNANSWERABLE}, the outcome that the ensure callbacks of every shield get. */
    private volatile @Nullable FailureOutcome aborted;
    /** Whether the application has called {@code complete} or {@code dispatch} since it last started async. */
    private boolean finishing;

    private volatile @Nullable OutputLock lock;
    private volatile @Nullable AsyncTimeout timeout;
    private volatile @Nullable IOException disconnect;
    private volatile @Nullable Throwable lateFailure;
    private volatile @Nullable Runnable beforeEnsure;
    private volatile boolean abortLeftToContainer;

    /**
     * @param request the outermost shield's wrapper in the first dispatch
     * @param response the response that the outermost shield was given
     */
    Exchange(ContextCapturingRequest request, HttpServletResponse response) {
        this.request = request;
        this.response = response;
        this.container = Containers.of(response);
    }

    // Transitions

    /** The application has started async, for the first time or again. From now on, several threads may write. */
    synchronized void startAsync() {
        if (lock == null) {
            lock = new OutputLock(response);
        } else {
            timeout = null;
            reservedBy = null;
        }
        finishing = false;
    }

    /** The dispatch has returned, and the request goes on. Returns false if a held {@code sendError} is unanswered. */
    synchronized boolean suspend() {
        stopWriting();
        if (answering != null) {
            answering = null;
        }
        if (state == State.RUNNING) {
            state = State.WAITING;
        }
        return state != State.HELD;
    }

    /** An async dispatch has reached the outermost shield. It waits for a reply that another thread is writing. */
    void resume() {
        awaitThenTransition(REPLY_UNDER_WAY, () -> {
            if (state == State.WAITING) {
                state = State.RUNNING;
            }
            return true;
        });
    }

    /**
     * The application calls {@code complete} or {@code dispatch}. Returns false if another thread is answering a
     * failure. That thread then completes the request.
     */
    synchronized boolean announceCompleteOrDispatch() {
        stopWriting();
        finishing = true;
        return state != State.FAILED || isAnswering();
    }

    /** The container has refused the dispatch that {@link #announceCompleteOrDispatch} announced. */
    synchronized void withdrawDispatch() {
        finishing = false;
    }

    /**
     * Holds a {@code sendError} back. Returns true if the request is between dispatches, so that the caller must answer
     * it at once.
     *
     * @throws IllegalStateException if the response counts as committed for this thread
     */
    synchronized boolean holdSendError(SentError error) {
        if (canFailDownload()) {
            heldOutput.discard();
        } else if (isSealed()) {
            throw new IllegalStateException("The response has been committed");
        }
        sentError = error;
        boolean betweenDispatches = state == State.WAITING;
        answering = betweenDispatches ? Thread.currentThread() : null;
        state = betweenDispatches ? State.FAILED : State.HELD;
        return betweenDispatches;
    }

    /** A failure has reached a shield on this thread. From here on, what other threads write is dropped. */
    synchronized void fail() {
        answering = Thread.currentThread();
        state = State.FAILED;
    }

    /**
     * Fails the exchange for a timeout or a task's exception, once no dispatch is under way. Returns false if that comes
     * too late: the application has completed or dispatched the request, or another failure has been answered.
     */
    boolean claim() {
        return awaitThenTransition(DISPATCH_OR_REPLY_UNDER_WAY, () -> !finishing && failIfWaiting());
    }

    /**
     * Fails the exchange if the request is between dispatches and nothing else has failed, and returns whether it did.
     * Unlike {@link #claim}, this also works while the application completes the request with a bodiless error status.
     */
    synchronized boolean failIfWaiting() {
        if (state != State.WAITING) {
            return false;
        }
        fail();
        return true;
    }

    /** The shield has replied, or has found that it cannot. */
    synchronized void settle(FailureOutcome outcome) {
        sentError = null;
        heldOutput.discard();
        boolean replied = outcome.ending() == Outcome.Ending.RESCUED;
        aborted = replied ? null : outcome;
        if (!replied) {
            answering = null;
        }
        state = replied ? State.ANSWERED : State.UNANSWERABLE;
    }

    /** The shield leaves the failure to the next one out, as an exception or as the given {@code sendError}. */
    synchronized void passOn(@Nullable SentError error) {
        sentError = error;
        state = State.RUNNING;
    }

    /** No shield is left to take the failure, so the container gets it. */
    synchronized void release() {
        sentError = null;
        state = State.RELEASED;
    }

    /** The request is over. */
    void end() {
        awaitThenTransition(REPLY_UNDER_WAY, () -> {
            if (state == State.RELEASED) {
                return true;
            }
            if (answering != null) {
                answering = null;
            }
            state = state == State.ANSWERED || state.refusesWrites() ? State.CLOSED : State.RELEASED;
            return true;
        });
    }

    /** Waits until no other thread is answering a failure. */
    void awaitReply() {
        if (state == State.FAILED) {
            awaitThenTransition(REPLY_UNDER_WAY, () -> true);
        }
    }

    /**
     * Makes the transition as soon as no other thread keeps the exchange in one of the busy states. It polls, because on
     * Java 21 a virtual thread in {@code Object.wait} pins its carrier, which the other thread may need.
     */
    private boolean awaitThenTransition(Set<State> busy, BooleanSupplier transition) {
        boolean interrupted = false;
        try {
            for (long waited = 0; ; waited += pause()) {
                synchronized (this) {
                    if (!busy.contains(state) || (state == State.FAILED && isAnswering()) || waited > MAX_WAIT_NANOS) {
                        return transition.getAsBoolean();
                    }
                }
                interrupted |= Thread.interrupted();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static long pause() {
        long start = System.nanoTime();
        LockSupport.parkNanos(POLL_NANOS);
        return System.nanoTime() - start;
    }

    // Who may use the response

    State state() {
        return state;
    }

    synchronized boolean isFinishing() {
        return finishing;
    }

    private boolean isAnswering() {
        return Thread.currentThread().equals(answering);
    }

    /** Whether the response acts as a committed one towards this thread. */
    boolean isSealed() {
        return state.isSealed() ? !isAnswering() : heldOutput.isCloseHeld() || isReservedByAnotherThread();
    }

    /** Whether the response is sealed only because the application has closed it, and that close is held. */
    boolean isSealedByClose() {
        return !state.isSealed() && heldOutput.isCloseHeld();
    }

    /** Whether another thread is, or was, answering a failure. Even getting the stream could then disturb its answer. */
    boolean isTakenByAnotherThread() {
        State now = state;
        return now.isSealed() ? now != State.HELD && !isAnswering() : isReservedByAnotherThread();
    }

    private boolean isReservedByAnotherThread() {
        Thread reserved = reservedBy;
        return reserved != null && !reserved.equals(Thread.currentThread());
    }

    /** Keeps an async request's workers off the response from now on. Returns false if the request is not async. */
    boolean reserve() {
        if (lock == null) {
            return false;
        }
        reservedBy = Thread.currentThread();
        awaitWriteInProgress();
        return true;
    }

    /** See {@link OutputLock#acquire}. A request that is not async needs no lock. */
    OutputLock lockOutput() {
        OutputLock async = lock;
        return async == null ? OutputLock.NOT_TAKEN : async.acquire();
    }

    /** A write that another thread began before the response was sealed may still commit it. */
    void awaitWriteInProgress() {
        lockOutput().release();
    }

    /** After {@link #lockOutput}, whether it is certain that no other thread is writing. */
    boolean isOnlyWriter() {
        OutputLock async = lock;
        return async == null || async.isHeldByCurrentThread();
    }

    /** This thread has come to the end of a run of writes. See {@link OutputLock#releaseAfterWrite}. */
    void stopWriting() {
        OutputLock async = lock;
        if (async != null) {
            async.releaseIfKept();
        }
    }

    // Held output

    HeldOutput heldOutput() {
        return heldOutput;
    }

    /** Whether an error status from this thread means that the download whose close is held has failed. */
    boolean canFailDownload() {
        return heldOutput.isDownloadHeld() && state.isInProgress() && !isReservedByAnotherThread();
    }

    /** Passes a download's held close on, unless a failure has come first. */
    void finishDownload() {
        OutputLock taken = lockOutput();
        try {
            if (canFailDownload()) {
                releaseHeldOutput();
            }
        } finally {
            taken.release();
        }
    }

    void releaseHeldOutput() {
        try {
            heldOutput.release();
        } catch (IOException e) {
            disconnected(e);
        }
    }

    /** Forgets a {@code close()} or a flush that was held, because the response is being replaced. */
    void discardHeldOutput() {
        heldOutput.discard();
    }

    // What has happened to the request

    /** The container is about to tell the async listeners of a timeout. Returns the same value for each of them. */
    AsyncTimeout timeoutBegins() {
        AsyncTimeout begun = timeout;
        if (begun == null) {
            begun = new AsyncTimeout(this);
            timeout = begun;
        }
        return begun;
    }

    @Nullable
    AsyncTimeout timeout() {
        return timeout;
    }

    /** Records that the connection has failed, which is the only sure sign that the client left. The first cause is kept. */
    void disconnected(IOException failure) {
        if (disconnect == null) {
            disconnect = failure;
        }
    }

    @Nullable
    IOException disconnect() {
        return disconnect;
    }

    /** Records an exception that MVC has resolved after the commit. The next shield logs it, and changes nothing. */
    void resolvedAfterCommit(Throwable exception) {
        lateFailure = exception;
    }

    @Nullable
    Throwable takeLateFailure() {
        Throwable late = lateFailure;
        if (late != null) {
            lateFailure = null;
        }
        return late;
    }

    /** Adds work that runs once, when the request ends, before the outermost shield's ensure callbacks. */
    synchronized void beforeEnsure(Runnable work) {
        Runnable earlier = beforeEnsure;
        beforeEnsure = earlier == null
                ? work
                : () -> {
                    earlier.run();
                    work.run();
                };
    }

    void runBeforeEnsure() {
        if (beforeEnsure == null) {
            return;
        }
        Runnable work;
        synchronized (this) {
            work = beforeEnsure;
            beforeEnsure = null;
        }
        if (work != null) {
            work.run();
        }
    }

    /** Whether the transfer was aborted in such a way that the container will call no {@code onComplete}. */
    boolean endsWithoutOnComplete() {
        FailureOutcome outcome = aborted;
        return outcome != null
                && outcome.brokenOff()
                && state == State.UNANSWERABLE
                && !container.notifiesListenersAfterAbort(response);
    }

    /** We have no way to abort a transfer in this container, so the exception is thrown to it. */
    void leaveAbortToContainer() {
        abortLeftToContainer = true;
    }

    boolean isAbortLeftToContainer() {
        return abortLeftToContainer;
    }

    /** Whether the container has committed the response, as opposed to its being sealed by us. */
    boolean isCommitted() {
        return response.isCommitted();
    }

    /** The {@code sendError} call that waits for a shield, or null in any state but {@code HELD}. */
    @Nullable
    SentError heldError() {
        return state == State.HELD ? sentError : null;
    }

    @Nullable
    SentError sentError() {
        return sentError;
    }

    @Nullable
    FailureOutcome aborted() {
        return aborted;
    }

    Container container() {
        return container;
    }

    ContextCapturingRequest request() {
        return request;
    }

    HttpServletResponse response() {
        return response;
    }

    /** The shields that the request has come back to, innermost first. */
    List<ShieldEntry> entries() {
        return entries;
    }
}
