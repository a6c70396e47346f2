package io.github.robustness.internal.observe;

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

/**
 * Adds a failure to the Micrometer observation from which {@code http.server.requests} and the server span are made.
 */
public final class RequestObservation {

    /** The name of the error id on a span or a tracker's event, as in a structured log. */
    public static final String ID = "failure.id";

    /**
     * The attribute in which {@code ServerHttpObservationFilter} (Spring 6.2 to 7.1) keeps the observation. Its public
     * API gives only the observation's context, and an error that is set there reaches no tracer.
     */
    private static final String OBSERVATION = ServerHttpObservationFilter.class.getName() + ".observation";

    /**
     * Since Spring 7.1, MVC puts an exception that it answered with a 5xx in this attribute, and the filter records it.
     */
    private static final String RESOLVED = ServerHttpObservationFilter.class.getName() + ".handledException";

    private static final boolean TRACING = ClassUtils.isPresent(
            "io.micrometer.tracing.handler.TracingObservationHandler", RequestObservation.class.getClassLoader());

    private RequestObservation() {}

    /**
     * Returns the trace id from the request's observation, which works on any thread, or else from the MDC, where
     * tracing agents put it.
     */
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

    /** Sets the {@code exception} tag. For a fault of the server, it also marks the span as failed. */
    static void mark(FailureOutcome outcome) {
        HttpServletRequest request = outcome.caught().request();
        Throwable exception = outcome.caught().exception();
        boolean serverFault = outcome.isServerFault();
        if (request.getAttribute(OBSERVATION) instanceof Observation observation && !observation.isNoop()) {
            if (serverFault || isSettledByShield(outcome)) {
                request.removeAttribute(RESOLVED);
            }
            if (serverFault) {
                if (TRACING) {
                    observation.highCardinalityKeyValue(ID, outcome.caught().id());
                }
                if (!isRecordedBySpringsFilter(request)) {
                    observation.error(TRACING ? LogText.readable(exception) : exception);
                }
            }
            if (serverFault || !(exception instanceof SentError)) {
                observation.getContext().setError(exception);
            }
        }
    }

    private static boolean isSettledByShield(FailureOutcome outcome) {
        return outcome.kind() != FailureOutcome.Kind.PASSED_ON && outcome.kind() != FailureOutcome.Kind.HANDLED;
    }

    /**
     * MVC sets {@code ERROR_EXCEPTION} for some of its 500s, and {@code ServerHttpObservationFilter} then records that
     * exception.
     */
    private static boolean isRecordedBySpringsFilter(HttpServletRequest request) {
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
