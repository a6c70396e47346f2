package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/**
 * Tells a client that left from a backend that did. Type and message are not enough: a broken pipe may be the
 * database's, and a {@code ClientAbortException} may come from writing to another client's event stream.
 */
final class Disconnects {

    private Disconnects() {}

    static boolean isClientGone(List<Throwable> chain, boolean writeFailed, boolean committed) {
        for (Throwable link : chain) {
            if (link instanceof IOException && (writeFailed || isEarlyEof(link) || (committed && isContainers(link)))) {
                return true;
            }
        }
        return false;
    }

    /** Jetty's word for a request body that stopped short. */
    private static boolean isEarlyEof(Throwable exception) {
        return Causes.isA(exception.getClass(), "org.eclipse.jetty.io.EofException")
                && "Early EOF".equals(Causes.messageOf(exception));
    }

    /** When reading a request's body fails, Tomcat commits an error of its own before it throws. */
    private static boolean isContainers(Throwable exception) {
        return exception instanceof AsyncRequestNotUsableException
                || Causes.isA(exception.getClass(), "org.apache.catalina.connector.BadRequestException")
                || Causes.isA(exception.getClass(), "org.apache.coyote.BadRequestException");
    }

    /** A timeout is how an event stream usually ends; its client reconnects. */
    static boolean isEndOfEventStream(Throwable exception, HttpServletResponse response) {
        return exception instanceof AsyncRequestTimeoutException
                && response.isCommitted()
                && StringUtils.startsWithIgnoreCase(response.getContentType(), MediaType.TEXT_EVENT_STREAM_VALUE);
    }
}
