package io.github.robustness.internal.exchange;

import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/**
 * An async timeout that the container has begun to report. It ends in one of three ways:
 *
 * <ul>
 *   <li>It is {@linkplain #isHarmless harmless}, and the request ends normally.
 *   <li>The response is not committed, and a shield replies with 503.
 *   <li>The response is committed, and the innermost shield aborts the transfer.
 * </ul>
 *
 * For a request that MVC made async, MVC throws {@link AsyncRequestTimeoutException} in an async dispatch, which reaches
 * the shields as any exception does. For any other request, {@link AsyncLifecycle#onTimeout} hands it to them.
 */
final class AsyncTimeout {
    private final Exchange exchange;
    private final Thread reportingThread = Thread.currentThread();
    /** A later close does not count, because it may be that of an export which the timeout has interrupted. */
    private final boolean downloadWasClosed;

    private volatile boolean workerDispatchedFirst;

    AsyncTimeout(Exchange exchange) {
        this.exchange = exchange;
        this.downloadWasClosed = exchange.heldOutput().wasDownloadClosed();
    }

    /**
     * A timeout is no failure for a request that has its reply, for a download that was closed before it, or for an event
     * stream that has begun, whose client reconnects.
     */
    boolean isHarmless() {
        return exchange.state() == State.ANSWERED || downloadWasClosed || EventStreams.hasBegun(exchange);
    }

    /** Whether this is a worker's thread, as opposed to the one on which the listeners handle the timeout. */
    boolean isOnWorkerThread() {
        return !Thread.currentThread().equals(reportingThread);
    }

    void dispatchRequested() {
        if (isOnWorkerThread()) {
            workerDispatchedFirst = true;
        }
    }

    /** Whether a worker asked for the dispatch after the timeout had begun, and before the listeners did. */
    boolean workerDispatchedFirst() {
        return workerDispatchedFirst;
    }
}
