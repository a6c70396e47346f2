package io.github.robustness.internal.container;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the Servlet API has no call for. The defaults are for a container that we know nothing about. Requests and
 * responses may be wrapped.
 */
public interface Container {
    /** Each header line, in the order and as often as it was set. */
    default List<Map.Entry<String, String>> headers(HttpServletResponse response) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : response.getHeaderNames()) {
            if (seen.add(name)) {
                response.getHeaders(name).forEach(value -> lines.add(Map.entry(name, value)));
            }
        }
        return lines;
    }

    /** Whether a write failed for want of a connection, and not for what the application wrote. */
    default boolean isDisconnect(IOException failure, HttpServletResponse response) {
        return response.isCommitted() && !(failure instanceof CharConversionException);
    }

    /** Whether the connection is known to be broken, though a writer has swallowed the exception. */
    default @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        return null;
    }

    /** What became of reading the request's body, given the exception that followed. */
    default Body body(List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        return Body.READABLE;
    }

    /** Makes a response writable again which the container has put aside, though nothing of it was sent. */
    default void reopen(HttpServletResponse response) {}

    /** Follows the reset of a response: undoes what that leaves of the abandoned answer, and readies the connection. */
    default void prepareReply(HttpServletRequest request, HttpServletResponse response) {}

    /**
     * Breaks off a committed response, so that its client cannot take it for a whole one.
     *
     * @param flush whether to send what is buffered first; not while another thread is writing
     */
    default Abort abort(HttpServletResponse response, boolean flush) {
        return Abort.UNSUPPORTED;
    }

    /** Whether async listeners hear of the end of a request that was aborted. */
    default boolean completesAborted(HttpServletResponse response) {
        return true;
    }

    default boolean has(Habit habit) {
        return false;
    }

    /** What a container does with a finished response, and a wrapper that holds the finish back has to imitate. */
    enum Habit {
        /** A write after {@code close()} fails, and is not just ignored. */
        REFUSES_LATE_WRITES,
        /** A closed writer's {@code checkError()} is true. */
        FLAGS_CLOSED_WRITERS,
        /** A session can be begun after {@code sendError}. */
        ALLOWS_LATE_SESSIONS
    }

    /** The state of a request's body. */
    enum Body {
        READABLE,
        /** Its framing is wrong, and the client is waiting for an answer. */
        MALFORMED,
        /** The client has stopped sending, and is still there. */
        STALLED,
        /** The client left before it had sent it all. */
        ABANDONED
    }

    /** What came of an abort. */
    enum Abort {
        DONE,
        /** The response was complete, so there is nothing left to break. */
        WHOLE,
        /** It was broken off, but a body that ends with its connection looks the same when it is whole. */
        UNSEEN,
        UNSUPPORTED
    }
}
