package io.github.robustness.internal.engine;

import org.jspecify.annotations.Nullable;

/** Stands in for the exception of a {@code sendError} that had none. It is never thrown, and has no stack trace. */
public final class SentError extends RuntimeException {

    private final int status;
    private final boolean reason;

    public SentError(int status, @Nullable String message, boolean reason) {
        super(message, null, false, false);
        this.reason = reason;
        this.status = status;
    }

    public int status() {
        return status;
    }

    /** Whether the message is the reason of a method's {@code @ResponseStatus}, which was written for clients. */
    boolean isReason() {
        return reason;
    }
}
