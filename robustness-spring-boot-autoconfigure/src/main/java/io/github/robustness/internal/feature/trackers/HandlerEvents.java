package io.github.robustness.internal.feature.trackers;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.observe.FailureIdMdc;
import io.github.robustness.internal.observe.RequestObservation;
import io.github.robustness.internal.observe.UnobservedHandler;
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

    private final List<HandlerEvent> events = new CopyOnWriteArrayList<>();

    /** If an exception handler is running on this thread, remembers the event and tags it with the failure's id, if any. */
    static void note(SentryEvent event) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes scope)) {
            return;
        }
        String id = FailureIdMdc.current();
        if (id != null) {
            event.setTag(RequestObservation.ID, id);
        } else if (!UnobservedHandler.isRunning(scope.getRequest())) {
            return;
        }
        SentryRequest request = SentryRequest.of(scope.getRequest());
        if (request != null && request.handlerEvents().events.size() < LIMIT) {
            request.handlerEvents().events.add(new HandlerEvent(id, event.getThrowable()));
        }
    }

    /** Whether the failure's handler made an event for it. An event for an unrelated exception does not count. */
    boolean include(CaughtFailure failure) {
        return events.stream().anyMatch(event -> event.isAbout(failure));
    }

    private record HandlerEvent(
            @Nullable String failureId, @Nullable Throwable exception) {
        boolean isAbout(CaughtFailure failure) {
            if (failureId != null && !failureId.equals(failure.id())) {
                return false;
            }
            return exception == null
                    || Causes.chain(exception).stream()
                            .anyMatch(logged -> failure.chain().stream().anyMatch(it -> Causes.isSame(it, logged)));
        }
    }
}
