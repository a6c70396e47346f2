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

    /** What the application did. */
    public enum Origin {
        SEND_ERROR,
        /** The same, with the reason of a method's {@code @ResponseStatus}, which was written for clients. */
        REASON,
        /** It only set the status, and wrote no body. */
        EMPTY
    }
}
