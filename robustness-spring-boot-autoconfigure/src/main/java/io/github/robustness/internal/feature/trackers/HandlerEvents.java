package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.observe.FailureIdMdc;
import io.github.robustness.internal.observe.RequestObservation;
import io.sentry.SentryEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * The Sentry events that the application made while its {@code @ExceptionHandler}s ran for one request, usually by
 * logging an error. Sentry's own check for duplicates misses a line that has no exception or has a wrapper of it, and it
 * can be turned off.
 */
final class HandlerEvents {
    private static final int LIMIT = 16;

    private final List<Made> events = new CopyOnWriteArrayList<>();

    /** If an exception handler is running on this thread, tags the event with the failure's id and remembers it. */
    static void note(SentryEvent event) {
        String id = FailureIdMdc.current();
        if (id != null && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes scope) {
            event.setTag(RequestObservation.ID, id);
            SentryRequest request = SentryRequest.of(scope.getRequest());
            if (request != null && request.handlerEvents().events.size() < LIMIT) {
                request.handlerEvents().events.add(new Made(id, event.getThrowable()));
            }
        }
    }

    /** Whether the failure's handler made an event for it. An event for an unrelated exception does not count. */
    boolean include(CaughtFailure failure) {
        return events.stream().anyMatch(event -> event.failureId.equals(failure.id()) && event.isAbout(failure));
    }

    private record Made(String failureId, @Nullable Throwable exception) {
        boolean isAbout(CaughtFailure failure) {
            return exception == null
                    || Causes.chain(exception).stream()
                            .anyMatch(logged -> failure.chain().stream().anyMatch(it -> Causes.isSame(it, logged)));
        }
    }
}
