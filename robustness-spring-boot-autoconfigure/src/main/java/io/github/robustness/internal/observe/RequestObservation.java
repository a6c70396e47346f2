package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.SentError;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.TracingObservationHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.util.ClassUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The observation behind {@code http.server.requests} and the server span. */
public final class RequestObservation {

    /** The name of the error id on a span or a tracker's event, as in a structured log. */
    public static final String ID = "failure.id";

    /** Spring keeps this name private, and offers only the context, whose errors reach no tracer. */
    private static final String OBSERVATION = ServerHttpObservationFilter.class.getName() + ".observation";

    /** Since Spring 7.1, MVC leaves here a 5xx that it resolved, and the filter records it when the request ends. */
    private static final String RESOLVED = ServerHttpObservationFilter.class.getName() + ".handledException";

    private static final boolean TRACING = ClassUtils.isPresent(
            "io.micrometer.tracing.handler.TracingObservationHandler", RequestObservation.class.getClassLoader());

    private RequestObservation() {}

    /** From the request, which works on any thread; else from the MDC, where a tracing agent puts it. */
    public static @Nullable String traceId(HttpServletRequest request) {
        String id = TRACING
                ? ServerHttpObservationFilter.findObservationContext(request)
                        .map(Tracing::traceId)
                        .orElse(null)
                : null;
        id = id != null ? id : MDC.get("traceId");
        id = id != null ? id : MDC.get("trace_id");
        return id == null || id.isEmpty() ? null : id;
    }

    /** The id of the span that {@link #mark} marks, or null if Micrometer made none. */
    public static @Nullable String spanId(HttpServletRequest request) {
        return TRACING
                ? ServerHttpObservationFilter.findObservationContext(request)
                        .map(Tracing::spanId)
                        .orElse(null)
                : null;
    }

    /** Names the exception, and for a server's fault also marks the span as failed. */
    static void mark(FailureOutcome outcome) {
        HttpServletRequest request = outcome.caught().request();
        Throwable exception = outcome.caught().exception();
        boolean serverFault = outcome.isServerFault();
        if (request.getAttribute(OBSERVATION) instanceof Observation observation && !observation.isNoop()) {
            if (serverFault || outcome.ending() != Outcome.Ending.PASSED_ON) {
                request.removeAttribute(RESOLVED);
            }
            if (serverFault) {
                if (TRACING) {
                    observation.highCardinalityKeyValue(ID, outcome.caught().id());
                }
                if (!isRecordedOnTheWayOut(request)) {
                    observation.error(TRACING ? LogText.readable(exception) : exception);
                }
            }
            if (serverFault || !(exception instanceof SentError)) {
                observation.getContext().setError(exception);
            }
        }
    }

    /** MVC sets this attribute for some of its 500s, and Spring's filter records what it finds there. */
    private static boolean isRecordedOnTheWayOut(HttpServletRequest request) {
        return request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null
                && request.getDispatcherType() == DispatcherType.REQUEST
                && !request.isAsyncStarted();
    }

    public static void stop(HttpServletRequest request) {
        if (request.getAttribute(OBSERVATION) instanceof Observation observation) {
            observation.stop();
        }
    }

    /** Loaded only where the optional library is present. */
    private static final class Tracing {

        static @Nullable String traceId(Observation.Context context) {
            Span span = spanOf(context);
            return span == null ? null : span.context().traceId();
        }

        static @Nullable String spanId(Observation.Context context) {
            Span span = spanOf(context);
            return span == null ? null : span.context().spanId();
        }

        private static @Nullable Span spanOf(Observation.Context context) {
            TracingObservationHandler.TracingContext tracing =
                    context.get(TracingObservationHandler.TracingContext.class);
            return tracing == null ? null : tracing.getSpan();
        }
    }
}
