package io.github.robustness;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong in one request. Applications do not implement this interface.
 *
 * @param <E> the type that the rule names
 */
public interface Failure<E extends Throwable> {

    /**
     * Returns the exception, without technical wrappers such as {@code ServletException} and
     * {@code CompletionException}. For a {@code sendError} with no exception behind it, this is a stand-in.
     */
    E exception();

    /**
     * Returns the exception's message, cut to 8,192 characters; empty if it has none. For an {@code ErrorResponse} this
     * is its detail, and for {@code sendError} the message sent. It may hold a client's input or a secret.
     */
    String message();

    /** Returns the request, as it reached the shield. */
    HttpServletRequest request();

    /** Returns the path that the client asked for: still encoded, with the context path, without the query. */
    String path();

    /** Returns the random id that the reply and the log line share. */
    String id();

    /** Returns the id of the request's trace, or null if the application does no tracing. */
    @Nullable
    String traceId();

    /** Returns when a shield first saw the failure. */
    Instant timestamp();
}
