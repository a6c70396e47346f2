package io.github.robustness.internal.engine;

import org.jspecify.annotations.Nullable;

/** Stands in for the exception of a {@code sendError} that had none. It is never thrown, and has no stack trace. */
public final class SentError extends RuntimeException {
    private final int status;
    private final Origin origin;

    public SentError(int status, @Nullable String message, Origin origin) {
        super(message, null, false, false);
        this.status = status;
        this.origin = origin;
    }

    public int status() {
        return status;
    }

    boolean isReason() {
        return origin == Origin.REASON;
    }

    public boolean isEmpty() {
        return origin == Origin.EMPTY;
    }

    /** How the application produced the error. */
    public enum Origin {
        /** The application called {@code sendError}. */
        SEND_ERROR,
        /**
         * MVC called {@code sendError} with the reason of a method's {@code @ResponseStatus}, which is meant for
         * clients.
         */
        REASON,
        /** The application only set the status, and wrote no body. */
        EMPTY
    }
}
