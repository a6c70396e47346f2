package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/**
 * What code inside the shields, such as MVC's exception resolvers, may ask or tell them. The response identifies the
 * request. Each method does nothing for a request that no shield covers.
 */
public final class ShieldedRequests {
    private ShieldedRequests() {}

    public static boolean isShielded(ServletResponse response) {
        return ResponseGate.in(response) != null;
    }

    /** Returns the innermost shield around the code that is running. */
    public static @Nullable BuiltShield innermostShield(ServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        return gate == null ? null : gate.innermostShield();
    }

    /** Returns the shields around that code with {@code rules-first} or {@code use-exception-handlers}, innermost first. */
    public static List<BuiltShield> shieldsThatUseMvc(ServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        return gate == null ? List.of() : gate.shieldsThatUseMvc();
    }

    public static @Nullable Services services(HttpServletRequest request, ServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        return gate == null ? null : gate.services().apply(request);
    }

    /** Returns false if a shield may still replace the response: it has a held {@code sendError}, or is an empty error. */
    public static boolean isAnswerFinal(ServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        Exchange exchange = exchangeOf(response);
        return gate == null || ((exchange == null || exchange.heldError() == null) && !gate.mayBecomeEmptyError());
    }

    /**
     * Runs the work once, when the request ends, before the outermost shield's ensure callbacks. It gets the MDC and
     * the user that the failing code had, and must not throw.
     */
    public static void beforeEnsure(ServletResponse response, Runnable work) {
        ResponseGate gate = ResponseGate.in(response);
        if (gate != null) {
            Exchange exchange = gate.exchange();
            exchange.beforeEnsure(
                    () -> exchange.entries().get(0).failureContext(exchange).run(work));
        }
    }

    /**
     * Captures the context of an exception that MVC is about to resolve. Returns false if the response is sealed, so that
     * this exception is only the consequence of an earlier {@code sendError} or close.
     */
    public static boolean captureContext(HttpServletRequest request, HttpServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        if (gate == null) {
            return false;
        }
        gate.captureContext(request, request);
        if (gate.isSealed()) {
            return false;
        }
        KeptHeaders.recordHtmxHeaders(request, response);
        return true;
    }

    /**
     * Keeps the workers of an async request off its response while MVC resolves an exception. Otherwise one could commit
     * half an answer after the resolvers have seen an uncommitted response, and they would then swallow the exception.
     */
    public static void stopWorkersOutput(HttpServletResponse response) {
        Exchange exchange = exchangeOf(response);
        if (exchange != null && exchange.reserve() && !response.isCommitted()) {
            response.resetBuffer(); // MVC has done this already, but a worker may have written since.
        }
    }

    /** Whether the exception is an async timeout that is no failure. */
    public static boolean isHarmlessTimeout(Throwable exception, HttpServletResponse response) {
        AsyncTimeout timeout = timeoutOf(response);
        return exception instanceof AsyncRequestTimeoutException && timeout != null && timeout.isHarmless();
    }

    /** Whether a worker asked for this async dispatch after the request had begun to time out. */
    public static boolean wasTimeoutOvertaken(HttpServletResponse response) {
        AsyncTimeout timeout = timeoutOf(response);
        return timeout != null && timeout.workerDispatchedFirst();
    }

    /** An MVC handler has returned normally. If it has closed a download, that download is whole. */
    public static void handlerReturned(@Nullable HttpServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        if (gate != null) {
            gate.handlerReturned();
        }
    }

    /** Whether the handler has closed a download and then returned normally. */
    public static boolean isDownloadWhole(HttpServletResponse response) {
        Exchange exchange = exchangeOf(response);
        return exchange != null && exchange.heldOutput().isDownloadWhole();
    }

    /** MVC has resolved this exception after the commit. The next shield logs it as {@code too_late}. */
    public static void resolvedAfterCommit(Throwable exception, HttpServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        if (gate != null) {
            gate.exchange().resolvedAfterCommit(exception);
        }
    }

    /** Whether the container could not read the request's body. */
    public static boolean isBodyUnreadable(
            Throwable exception, HttpServletRequest request, HttpServletResponse response) {
        return Containers.of(response).requestBodyState(Causes.chain(exception), request, response)
                != Container.RequestBodyState.READABLE;
    }

    private static @Nullable Exchange exchangeOf(ServletResponse response) {
        ResponseGate gate = ResponseGate.in(response);
        return gate == null ? null : gate.exchangeIfAny();
    }

    private static @Nullable AsyncTimeout timeoutOf(ServletResponse response) {
        Exchange exchange = exchangeOf(response);
        return exchange == null ? null : exchange.timeout();
    }
}
