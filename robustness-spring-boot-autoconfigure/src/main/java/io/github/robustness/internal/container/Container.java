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
 * The things that a shield needs from the servlet container, and that the Servlet API does not offer.
 *
 * <p>The default methods serve a container that the starter does not know. Every method accepts a request or response
 * that filters have wrapped.
 */
public interface Container {
    /** Returns each header line of the response, in the order and as often as it was set. */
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

    /** Removes a header from a response that is not committed. */
    default void removeHeader(HttpServletResponse response, String name) {
        response.setHeader(name, null);
    }

    /**
     * Returns whether a write failed because the connection is gone. A write can also fail through the application's
     * fault, for example when it follows {@code close()}.
     */
    default boolean isDisconnect(IOException failure, HttpServletResponse response) {
        return response.isCommitted() && !(failure instanceof CharConversionException);
    }

    /** Returns the broken connection's exception that the response's {@code PrintWriter} has swallowed, or null. */
    default @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        return null;
    }

    /**
     * Returns whether the failure is the container's refusal to send headers that exceed its limit. Nothing has been
     * sent then, even if the response counts as committed, and the container answers 500 when it gets the exception.
     *
     * @param chain the failure and its causes
     */
    default boolean refusedHeaders(List<Throwable> chain, HttpServletResponse response) {
        return false;
    }

    /**
     * Tells whether a failure comes from reading the request's body, and why that read failed.
     *
     * @param chain the failure and its causes
     */
    default RequestBodyState requestBodyState(
            List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        return RequestBodyState.READABLE;
    }

    /** Makes a response writable again if the container has suspended it without sending any of it. */
    default void reopen(HttpServletResponse response) {}

    /** Clears what {@code reset()} has left of the abandoned response. It is called just before a reply is written. */
    default void prepareReply(HttpServletRequest request, HttpServletResponse response) {}

    /**
     * Breaks off a committed response, so that its client cannot take it for a whole one.
     *
     * @param flush whether to send what is buffered first, which is not safe while another thread is writing
     */
    default AbortResult abort(HttpServletResponse response, boolean flush) {
        return AbortResult.UNSUPPORTED;
    }

    /** Returns whether the container calls {@code AsyncListener.onComplete} once this response has been aborted. */
    default boolean notifiesListenersAfterAbort(HttpServletResponse response) {
        return true;
    }

    /** Returns whether the container treats a finished response in this way. */
    default boolean has(Quirk quirk) {
        return false;
    }

    /**
     * The ways in which containers differ after {@code close()} or {@code sendError}. While a shield holds such a call
     * back, its wrapper has to behave as the container would have.
     */
    enum Quirk {
        /** A write after {@code close()} throws. Other containers ignore it. */
        REFUSES_LATE_WRITES,
        /** The writer's {@code checkError()} returns true after {@code close()}. */
        FLAGS_CLOSED_WRITERS,
        /** A session can be created after {@code sendError}. */
        ALLOWS_LATE_SESSIONS
    }

    /** Whether a request's body could be read. */
    enum RequestBodyState {
        READABLE,
        /** The body's chunks are malformed, and the client is waiting for a response. */
        MALFORMED,
        /** The client is still connected, but sent nothing until the read timed out. */
        STALLED,
        /** The client disconnected before it had sent the whole body. */
        ABANDONED
    }

    /** The result of {@link #abort}. */
    enum AbortResult {
        /** The response was broken off, and the client can tell. */
        DONE,
        /** The response was already complete, so there was nothing to break off. */
        WHOLE,
        /** The response was broken off, but it has neither a length nor chunks, so the client cannot tell. */
        UNSEEN,
        /** The starter does not know how to abort in this container. */
        UNSUPPORTED
    }
}
