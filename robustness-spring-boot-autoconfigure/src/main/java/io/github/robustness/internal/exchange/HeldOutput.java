package io.github.robustness.internal.exchange;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A {@code close()} or a flush that has not been passed to the container yet. There are two reasons to hold one:
 *
 * <ul>
 *   <li><b>A download</b> is closed by try-with-resources even if its export has thrown, and the client would take half
 *       a file for a whole one. Its close is held until the code that closed has returned normally. Any
 *       response that a worker closes after its timeout is treated as a download too.
 *   <li><b>An error status without a body</b> may yet get a shield's reply. Its close and its flush are held until the
 *       shields have decided.
 * </ul>
 */
final class HeldOutput {
    private volatile @Nullable Closeable close;
    private volatile @Nullable Flushable flush;
    /** The thread that closed the download. It stays set after the close has been passed on. */
    private volatile @Nullable Thread downloadClosedBy;

    private volatile boolean closerHasReturned;

    void holdDownloadClose(Closeable output) {
        downloadClosedBy = Thread.currentThread();
        close = output;
    }

    void holdEmptyErrorClose(Closeable output) {
        close = output;
    }

    void holdEmptyErrorFlush(Flushable output) {
        flush = output;
    }

    boolean isCloseHeld() {
        return close != null;
    }

    boolean isDownloadHeld() {
        return close != null && downloadClosedBy != null;
    }

    boolean wasDownloadClosed() {
        return downloadClosedBy != null;
    }

    boolean wasClosedByCurrentThread() {
        return Thread.currentThread().equals(downloadClosedBy);
    }

    /**
     * The handler that closed the download has returned normally. The close stays held a little longer, because the
     * value that the handler returned may still set an error status.
     */
    void closerReturned() {
        closerHasReturned = true;
    }

    /** Whether the download is whole, so that an exception must not replace it. */
    boolean isDownloadWhole() {
        return closerHasReturned && isDownloadHeld();
    }

    void discard() {
        close = null;
        flush = null;
        downloadClosedBy = null;
        closerHasReturned = false;
    }

    /** Passes the flush and the close on. */
    void release() throws IOException {
        Flushable heldFlush = flush;
        if (heldFlush != null) {
            flush = null;
            heldFlush.flush();
        }
        Closeable heldClose = close;
        if (heldClose != null) {
            close = null;
            heldClose.close();
        }
    }
}
