package io.github.robustness.internal.feature.trackers;

import io.github.robustness.Failure;
import io.github.robustness.FailureReporter;
import io.github.robustness.Outcome;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.LogText;
import io.github.robustness.internal.observe.Reporters;
import io.github.robustness.internal.observe.RequestObservation;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * Records a fault on the request's OpenTelemetry span. The instrumentation that owns the span sees only exceptions that
 * escape the shields.
 */
final class SpanReporter implements FailureReporter {

    private static final String SPAN = SpanReporter.class.getName() + ".span";

    /** Saves the span in the request, because an async request may fail on a thread that has no current span. */
    static void filter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Span span = Span.current();
        if (span.isRecording() && request.getDispatcherType() == DispatcherType.REQUEST) {
            request.setAttribute(SPAN, span);
        }
        chain.doFilter(request, response);
    }

    @Override
    public void report(Outcome outcome) {
        Span span = outcome.request().getAttribute(SPAN) instanceof Span noted ? noted : Span.current();
        if (!span.isRecording()) {
            return;
        }
        Failure<?> failure = outcome.failure().orElseThrow();
        span.setAttribute(RequestObservation.ID, failure.id());
        if (!Reporters.escapes(outcome) && !isMarkedByMicrometer(span, outcome)) {
            span.recordException(LogText.readable(failure.exception()));
            span.setStatus(StatusCode.ERROR);
        }
    }

    private static boolean isMarkedByMicrometer(Span span, Outcome outcome) {
        return outcome instanceof FailureOutcome it
                && it.isServerFault()
                && span.getSpanContext().getSpanId().equals(RequestObservation.spanId(outcome.request()));
    }
}
