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
     * Returns the exception, without technical wrappers such as {@code ServletException} and {@code
     * CompletionException}. For a {@code sendError} that no exception caused, it returns an exception of an internal
     * class that represents the call.
     */
    E exception();

    /**
     * Returns the exception's message, cut to 8,192 characters, or the empty string if it has none. For an {@code
     * ErrorResponse} this is its detail, and for {@code sendError} it is the message that was passed. It may hold a
     * client's input or a secret.
     */
    String message();

    /** Returns the request, as it reached the shield. */
    HttpServletRequest request();

    /**
     * Returns the path that the client asked for. It is still percent-encoded, includes the context path, and has no
     * query.
     */
    String path();

    /** Returns the failure's random id, which is also in the {@code X-Error-Id} header and in the log line. */
    String id();

    /** Returns the id of the request's trace, or null if the application does no tracing. */
    @Nullable
    String traceId();

    /** Returns when a shield first saw the failure. */
    Instant timestamp();
}
