package io.github.robustness.internal.engine;

import org.jspecify.annotations.Nullable;

/** Stands in for the exception of a {@code sendError} that had none. It is never thrown, and has no stack trace. */
public final class SentError extends RuntimeException {

    private final int status;

    public SentError(int status, @Nullable String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
