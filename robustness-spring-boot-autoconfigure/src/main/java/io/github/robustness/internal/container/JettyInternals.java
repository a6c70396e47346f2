package io.github.robustness.internal.container;

import io.github.robustness.internal.engine.Causes;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Everything that the starter relies on and Jetty does not promise. Each entry was seen in Jetty 12.0.36 and 12.1.15,
 * and the suite's {@code JettyInternalsTest} fails if a later version changes it.
 */
final class JettyInternals {
    /** {@code HttpOutput} throws this for a write after {@code close()}, with the same type as for a broken pipe. */
    private static final String STREAM_CLOSED = "Closed";

    /** {@code ResponseWriter} records this for a write after {@code close()}. */
    private static final String WRITER_CLOSED = "Stream closed";

    /** The messages for a write that disagrees with the {@code Content-Length} all have this word. */
    private static final String WRONG_LENGTH = "content";

    /** The private field in which {@code ResponseWriter} keeps its exception. {@code checkError()} would flush. */
    private static final String WRITER_FAILURE = "_ioException";

    /** {@code HttpInput} wraps the timeout of a read in a plain {@code IOException}, within this many frames. */
    private static final int FRAMES_TO_HTTP_INPUT = 3;

    private final @Nullable Field writerFailure;

    JettyInternals(Class<?> responseWriter) {
        writerFailure = ReflectionUtils.findField(responseWriter, WRITER_FAILURE);
        if (writerFailure != null) {
            ReflectionUtils.makeAccessible(writerFailure);
        }
    }

    /** Returns the exception that a {@code ResponseWriter} has swallowed, or null. */
    @Nullable
    IOException failureOf(Object responseWriter) {
        return writerFailure != null
                        && ReflectionUtils.getField(writerFailure, responseWriter) instanceof IOException failure
                ? failure
                : null;
    }

    /** Returns whether Jetty refused a write that came after {@code close()}, or that had the wrong length. */
    static boolean isRefusedWrite(List<Throwable> chain) {
        String message = String.valueOf(Causes.messageOf(chain.get(chain.size() - 1)));
        return message.equals(STREAM_CLOSED) || message.equals(WRITER_CLOSED) || message.contains(WRONG_LENGTH);
    }

    /** Returns whether this is a timeout of reading the request's body, and not one of the application's own. */
    static boolean isReadTimeout(Throwable exception) {
        return Causes.causeOf(exception) instanceof TimeoutException
                && Stream.of(Causes.framesOf(exception))
                        .limit(FRAMES_TO_HTTP_INPUT)
                        .anyMatch(frame -> frame.getClassName().endsWith(".HttpInput"));
    }
}
