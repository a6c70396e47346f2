package io.github.robustness.internal.exchange;

import io.github.robustness.Outcome;
import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One request's state, for all its shields. A request that simply succeeds never gets one.
 *
 * <pre>
 * RUNNING  - suspend -&gt; WAITING  - resume -&gt; RUNNING
 * RUNNING  - hold    -&gt; HELD
 * any      - fail    -&gt; FAILED   (from WAITING, only by claim)
 * FAILED   - settle  -&gt; ANSWERED or ABORTED;  - passOn -&gt; RUNNING;  - release -&gt; RELEASED
 * any      - end     -&gt; CLOSED after ANSWERED or ABORTED, else RELEASED
 * </pre>
 *
 * While the state is FAILED, or ANSWERED within a dispatch, one thread is <i>answering</i> and may still use the response.
 * An async request is <i>finishing</i> once the application has asked for its dispatch or its end, and can then not be
 * claimed. Each transition is a synchronized method, so where two threads race, the first to get here wins.
 */
final class Exchange {
    /** How long a thread waits for another to finish a dispatch or a reply, before it goes on regardless. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final HttpServletResponse response;
    private final Container container;
    private final List<ShieldEntry> entries = new CopyOnWriteArrayList<>();

    private volatile State state = State.RUNNING;
    /** The one thread to which the response is not sealed: the one that answers, and then carries the reply out. */
    private volatile @Nullable Thread answering;
    /** In {@code HELD}, the error; then, until it is answered, the one that is being passed to a wrapper further out. */
    private volatile @Nullable SentError sentError;
    /** In {@code ABORTED}, what every shield is told. */
    private volatile @Nullable FailureOutcome aborted;
    /** Whether the application has asked for the next dispatch or for the end, and so has had the last word. */
    private boolean finishing;

    private volatile boolean abortLeftToContainer;
    private volatile @Nullable OutputLock lock;
    private volatile @Nullable IOException disconnect;
    private final HeldOutput heldOutput = new HeldOutput();

    /** The response is the one that the outermost shield was given. */
    Exchange(HttpServletResponse response) {
        this.response = response;
        this.container = Containers.of(response);
    }

    synchronized void goAsync() {
        if (lock == null) {
            lock = new OutputLock(response);
        }
        finishing = false;
    }

    /** The dispatch has returned, and the request goes on. Returns false if a {@code sendError} is still to answer. */
    synchronized boolean suspend() {
        answering = null;
        if (state == State.RUNNING) {
            move(State.WAITING);
        }
        return state != State.HELD;
    }

    synchronized void resume() {
        awaitOthers(State.FAILED);
        if (state == State.WAITING) {
            move(State.RUNNING);
        }
    }

    /** The application completes or dispatches. Returns false if a shield is answering, and will complete it. */
    synchronized boolean finish() {
        finishing = true;
        return state != State.FAILED || isAnswering();
    }

    synchronized boolean isFinishing() {
        return finishing;
    }

    /** Takes a {@code sendError}. Returns true if no dispatch will bring it to a shield, so that the caller must. */
    synchronized boolean hold(SentError error) {
        if (isSealed()) {
            throw new IllegalStateException("The response has been committed");
        }
        sentError = error;
        boolean now = state == State.WAITING;
        answering = now ? Thread.currentThread() : null;
        move(now ? State.FAILED : State.HELD);
        return now;
    }

    /** A failure has reached a shield. From here on, what other threads write is dropped. */
    synchronized void fail() {
        answering = Thread.currentThread();
        move(State.FAILED);
    }

    /** A failure arose between dispatches. Returns false if the request's answer has been settled without it. */
    synchronized boolean claim() {
        awaitOthers(State.RUNNING, State.HELD, State.FAILED);
        return !finishing && claimAtTheEnd();
    }

    /** The same, for a failure that the application's last word is itself. */
    synchronized boolean claimAtTheEnd() {
        if (state != State.WAITING) {
            return false;
        }
        fail();
        return true;
    }

    /** The shield has answered, or found that it cannot. */
    synchronized void settle(FailureOutcome outcome) {
        sentError = null;
        heldOutput.discard();
        aborted = outcome.ending() == Outcome.Ending.RESCUED ? null : outcome;
        if (aborted != null) {
            answering = null;
        }
        move(aborted == null ? State.ANSWERED : State.ABORTED);
    }

    /** The failure goes outward as an exception, or is sent again to the response outside. */
    synchronized void passOn(@Nullable SentError replayed) {
        sentError = replayed;
        move(State.RUNNING);
    }

    /** No shield is left to take the failure. */
    synchronized void release() {
        sentError = null;
        move(State.RELEASED);
    }

    /** The request is over. */
    synchronized void end() {
        awaitOthers(State.FAILED);
        answering = null;
        move(
                state == State.ANSWERED || state == State.ABORTED || state == State.CLOSED
                        ? State.CLOSED
                        : State.RELEASED);
    }

    private void move(State next) {
        state = next;
        if (lock != null) {
            notifyAll();
        }
    }

    /** Waits while another thread keeps the exchange in one of these states. */
    synchronized void awaitOthers(State... states) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        try {
            while (List.of(states).contains(state)
                    && !(state == State.FAILED && isAnswering())
                    && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    State state() {
        return state;
    }

    private boolean isAnswering() {
        return Thread.currentThread().equals(answering);
    }

    /** Whether the response acts as a committed one towards this thread. */
    boolean isSealed() {
        return state.isSealed() ? !isAnswering() : heldOutput.isClosed();
    }

    /** Whether it was aborted in such a way that the container will tell no async listener of its end. */
    boolean endsUnheard() {
        FailureOutcome outcome = aborted;
        return outcome != null
                && outcome.brokenOff()
                && state == State.ABORTED
                && !container.completesAborted(response);
    }

    /** The container is one that we cannot make abort, so only the exception itself might. */
    void leaveAbortToContainer() {
        abortLeftToContainer = true;
    }

    boolean isAbortLeftToContainer() {
        return abortLeftToContainer;
    }

    /** Whether anything has really gone out. */
    boolean isCommitted() {
        return response.isCommitted();
    }

    /** See {@link OutputLock#acquire}. A request that is not async needs no lock. */
    boolean lockOutput() {
        OutputLock async = lock;
        return async == null || async.acquire();
    }

    void unlockOutput() {
        OutputLock async = lock;
        if (async != null) {
            async.release();
        }
    }

    /** A write failed, which is the one sure sign that the client left. */
    void disconnected(IOException failure) {
        if (disconnect == null) {
            disconnect = failure;
        }
    }

    @Nullable
    IOException disconnect() {
        return disconnect;
    }

    /** The {@code sendError} call that waits for a shield, or null in any state but {@code HELD}. */
    @Nullable
    SentError heldError() {
        return state == State.HELD ? sentError : null;
    }

    /** Forgets a {@code close()} or a flush that was put off, because the response is being replaced. */
    void discardHeldOutput() {
        heldOutput.discard();
    }

    @Nullable
    SentError sentError() {
        return sentError;
    }

    @Nullable
    FailureOutcome aborted() {
        return aborted;
    }

    HeldOutput heldOutput() {
        return heldOutput;
    }

    Container container() {
        return container;
    }

    HttpServletResponse response() {
        return response;
    }

    /** The shields that the request has come back to, innermost first. */
    List<ShieldEntry> entries() {
        return entries;
    }
}
