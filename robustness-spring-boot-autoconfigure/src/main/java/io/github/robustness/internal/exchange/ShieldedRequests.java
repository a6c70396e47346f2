package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.context.CapturedContext;
import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** What code inside the shields, such as MVC's resolvers, may ask of them. */
public final class ShieldedRequests {
    private ShieldedRequests() {}

    /** Whether any shield covers the request that has this response. */
    public static boolean isShielded(ServletResponse response) {
        return ResponseGate.in(response) != null;
    }

    /** Notes the context of an exception that is on its way out. Returns false if an earlier failure stands. */
    public static boolean captureContext(HttpServletRequest request, HttpServletResponse response) {
        CapturedContext.capture(request, request);
        ResponseGate gate = ResponseGate.in(response);
        if (gate == null || gate.isSealed()) {
            return false;
        }
        KeptHeaders.noteAbandoned(request, response);
        return true;
    }

    /** Whether the exception is a timeout that is no failure. */
    public static boolean isHarmlessTimeout(Throwable exception, HttpServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        Exchange exchange = gate == null ? null : gate.exchangeIfAny();
        return exchange != null && Timeouts.endsNormally(exception, exchange);
    }

    /** Whether the container could not read the request's body. */
    public static boolean isBodyUnreadable(
            Throwable exception, HttpServletRequest request, HttpServletResponse response) {
        return Containers.of(response).body(Causes.chain(exception), request, response) != Container.Body.READABLE;
    }
}
