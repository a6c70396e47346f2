package io.github.robustness.internal.observe;

import jakarta.servlet.ServletRequest;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Marks a request while an {@code @ExceptionHandler} runs whose failure has no id yet: under
 * {@code handled-exceptions: ignore}, or on an event stream. A shield may still report that failure, so a tracker needs to
 * know which events the handler has made. For every other handler, {@link FailureIdMdc} tells that.
 */
public final class UnobservedHandler {
    private static final String RUNNING = UnobservedHandler.class.getName();

    private UnobservedHandler() {}

    public static <T> @Nullable T run(ServletRequest request, Supplier<@Nullable T> handler) {
        request.setAttribute(RUNNING, true);
        try {
            return handler.get();
        } finally {
            request.removeAttribute(RUNNING);
        }
    }

    public static boolean isRunning(ServletRequest request) {
        return request.getAttribute(RUNNING) != null;
    }
}
