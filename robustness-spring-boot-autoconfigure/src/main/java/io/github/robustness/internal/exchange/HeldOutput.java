package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Causes;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code close()} or a flush that has been put off, because a failure or a reply may still follow. */
final class HeldOutput {
    private volatile @Nullable Closeable close;
    private volatile @Nullable Flushable flush;

    private volatile boolean closedByHandler;
    private volatile @Nullable Boolean closedAtTimeout;

    void holdClose(Closeable output) {
        closedByHandler |= StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("doInvoke")
                        && frame.getClassName().endsWith("InvocableHandlerMethod")));
        close = output;
    }

    void holdFlush(Flushable output) {
        flush = output;
    }

    boolean isClosed() {
        return close != null;
    }

    /** The container begins to time the request out. A close that follows may be that of an interrupted export. */
    void timeoutBegins() {
        if (closedAtTimeout == null) {
            closedAtTimeout = isClosed();
        }
    }

    boolean wasClosedInTime() {
        return Boolean.TRUE.equals(closedAtTimeout);
    }

    /**
     * Whether a controller closed its download and returned, and only what it returned has failed. Many return a value
     * that MVC then cannot write, and their downloads are whole.
     */
    boolean isWholeDespite(List<Throwable> chain) {
        return isClosed()
                && closedByHandler
                && chain.stream()
                        .flatMap(link -> Stream.of(Causes.framesOf(link)))
                        .anyMatch(frame -> frame.getMethodName().equals("handleReturnValue")
                                || (frame.getMethodName().equals("render")
                                        && frame.getClassName().endsWith(".DispatcherServlet")));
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
