package io.github.robustness.internal.exchange;

import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Keeps the threads of an async request from changing its response at once. Containers do not, and so a header that a
 * filter adds as the dispatch returns can corrupt those that a task is just committing.
 */
final class OutputLock {
    private final ReentrantLock lock = new ReentrantLock();
    private final HttpServletResponse response;

    OutputLock(HttpServletResponse response) {
        this.response = response;
    }

    /**
     * Returns false, without the lock, if its holder has committed the response. That thread may be waiting for a slow
     * client, and there is nothing left to protect.
     */
    boolean acquire() {
        while (!lock.tryLock()) {
            if (response.isCommitted()) {
                return false;
            }
            LockSupport.parkNanos(100_000);
        }
        return true;
    }

    void release() {
        if (lock.isHeldByCurrentThread()) {
            lock.unlock();
        }
    }
}
