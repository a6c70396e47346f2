package io.github.robustness.internal.exchange;

import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the threads of an async request from changing its response at the same time. Containers do not, so a header that
 * a filter adds as the dispatch returns can corrupt the headers that a worker is just committing, and a worker's write
 * can land in the middle of a reply.
 *
 * <p>The lock only protects a response that is not committed. Nobody waits for it after the commit, because its holder
 * may be blocked by a slow client.
 *
 * <p>It is taken for every write, so it is cheaper than a {@code ReentrantLock}: waiters poll, which leaves one atomic
 * operation per write before the commit, and almost none after it.
 */
final class OutputLock {
    /** What {@link #acquire} returns if the caller has nothing to release. */
    static final OutputLock NOT_TAKEN = new OutputLock(null);

    private static final AtomicReferenceFieldUpdater<OutputLock, @Nullable Thread> HOLDER =
            AtomicReferenceFieldUpdater.newUpdater(OutputLock.class, Thread.class, "holder");

    private static final int WRITES_PER_COMMIT_CHECK = 64;
    private static final long POLL_NANOS = 100_000;

    private final @Nullable HttpServletResponse response;
    private volatile @Nullable Thread holder;

    // Only the holder uses these two.
    private int writes;
    private boolean kept;

    OutputLock(@Nullable HttpServletResponse response) {
        this.response = response;
    }

    /**
     * Returns what the caller must release. That is {@link #NOT_TAKEN} if this thread holds the lock already, or if
     * another holds it and the response is committed.
     */
    OutputLock acquire() {
        if (isHeldByCurrentThread()) {
            return NOT_TAKEN;
        }
        while (!HOLDER.compareAndSet(this, null, Thread.currentThread())) {
            if (isCommitted()) {
                return NOT_TAKEN;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return this;
    }

    void release() {
        if (response != null) {
            HOLDER.lazySet(this, null);
        }
    }

    /**
     * Releases the lock, or keeps it for this thread's next writes once the response is committed. Keeping it delays
     * nobody, and still tells a thread that aborts the transfer that a writer may be at work.
     */
    void releaseAfterWrite() {
        if (response == null) {
            return;
        }
        if (++writes % WRITES_PER_COMMIT_CHECK == 0 && isCommitted()) {
            kept = true;
        } else {
            release();
        }
    }

    void releaseIfKept() {
        if (isHeldByCurrentThread() && kept) {
            kept = false;
            release();
        }
    }

    boolean isHeldByCurrentThread() {
        return Thread.currentThread().equals(holder);
    }

    private boolean isCommitted() {
        try {
            return response == null || response.isCommitted();
        } catch (IllegalStateException recycled) {
            return true; // Tomcat has ended the request.
        }
    }
}
