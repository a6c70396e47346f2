package io.github.robustness.internal.exchange;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A {@code close()} or a flush that has been put off, because a failure or a reply may still follow. */
final class HeldOutput {
    private volatile @Nullable Closeable close;
    private volatile @Nullable Flushable flush;

    void holdClose(Closeable output) {
        close = output;
    }

    void holdFlush(Flushable output) {
        flush = output;
    }

    boolean isClosed() {
        return close != null;
    }

    void discard() {
        close = null;
        flush = null;
    }

    /** Gives the close to the response outside. If that leads to another shield's wrapper, it is held again there. */
    void passOn() throws IOException {
        Closeable held = close;
        close = null;
        if (held != null) {
            held.close();
        }
    }

    /** Lets both take effect. */
    void release() throws IOException {
        Flushable held = flush;
        flush = null;
        if (held != null) {
            held.flush();
        }
        while (close != null) {
            passOn();
        }
    }
}
