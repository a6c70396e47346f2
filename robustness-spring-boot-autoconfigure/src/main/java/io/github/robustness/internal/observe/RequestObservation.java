package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.SentError;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.handler.TracingObservationHandler;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;
import org.springframework.util.ClassUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The observation behind {@code http.server.requests} and the server span. */
public final class RequestObservation {

    /** Spring keeps this name private, and offers only the context, whose errors reach no tracer. */
    private static final String OBSERVATION = ServerHttpObservationFilter.class.getName() + ".observation";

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

    /** Names the exception, and for a server's fault also marks the span as failed. */
    public static void mark(FailureOutcome outcome) {
        HttpServletRequest request = outcome.caught().request();
        Throwable exception = outcome.caught().exception();
        boolean serverFault = outcome.isServerFault();
        if (request.getAttribute(OBSERVATION) instanceof Observation observation && !observation.isNoop()) {
            if (serverFault) {
                // A tracer prints the exception, as a logger does.
                observation.error(TRACING ? new LogText(request.getQueryString()).printable(exception) : exception);
            }
            if (serverFault || !(exception instanceof SentError)) {
                observation.getContext().setError(exception);
            }
        }
    }

    public static void stop(HttpServletRequest request) {
        if (request.getAttribute(OBSERVATION) instanceof Observation observation) {
            observation.stop();
        }
    }

    /** Loaded only where the optional library is present. */
    private static final class Tracing {

        static @Nullable String traceId(Observation.Context context) {
            TracingObservationHandler.TracingContext tracing =
                    context.get(TracingObservationHandler.TracingContext.class);
            io.micrometer.tracing.Span span = tracing == null ? null : tracing.getSpan();
            return span == null ? null : span.context().traceId();
        }
    }
}
