package io.github.robustness.internal.observe;

import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Keeps a failure's id in the MDC while an {@code @ExceptionHandler} runs, so that the handler's own lines have it. */
public final class FailureIdMdc {
    private final @Nullable String previous;

    private FailureIdMdc(@Nullable String previous) {
        this.previous = previous;
    }

    /** The caller must {@link #restore} the result in a {@code finally} block. */
    public static FailureIdMdc put(String id) {
        FailureIdMdc scope = new FailureIdMdc(current());
        MDC.put(RequestObservation.ID, id);
        return scope;
    }

    /** The id of the failure whose handler is running on this thread, if any. */
    public static @Nullable String current() {
        return MDC.get(RequestObservation.ID);
    }

    public void restore() {
        if (previous == null) {
            MDC.remove(RequestObservation.ID);
        } else {
            MDC.put(RequestObservation.ID, previous);
        }
    }
}
