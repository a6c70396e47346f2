package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Causes;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/** What an async timeout means. */
final class Timeouts {
    private Timeouts() {}

    /**
     * It is no failure for a request that has been answered, for a download that has been closed, or for an event
     * stream, whose client reconnects.
     */
    static boolean endsNormally(Throwable exception, Exchange exchange) {
        return exception instanceof AsyncRequestTimeoutException
                && (exchange.state() == State.ANSWERED
                        || exchange.heldOutput().wasClosedInTime()
                        || (exchange.isCommitted()
                                && StringUtils.startsWithIgnoreCase(
                                        exchange.response().getContentType(), MediaType.TEXT_EVENT_STREAM_VALUE)));
    }

    /** At a timeout Spring interrupts its task, and what that then throws may overtake the timeout's own exception. */
    static boolean isInterruptedTask(Throwable thrown) {
        return Causes.chain(thrown).stream()
                .filter(link -> link instanceof InterruptedException
                        || link instanceof InterruptedIOException
                        || link instanceof ClosedByInterruptException)
                .flatMap(link -> Stream.of(Causes.framesOf(link)))
                .anyMatch(frame -> frame.getMethodName().contains("startCallableProcessing"));
    }
}
