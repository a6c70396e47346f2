package io.github.robustness.internal.feature.advice;

import io.github.robustness.HandledExceptions;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.exchange.EarlyReply;
import io.github.robustness.internal.exchange.Services;
import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.mvc.HandlerMatch;
import io.github.robustness.internal.observe.FailureIdMdc;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import io.github.robustness.internal.observe.UnobservedHandler;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * One exception for which the application has an {@code @ExceptionHandler}. It gives {@code rules-first} shields their
 * turn, runs the handler, and records what the handler answered as {@code handled-exceptions} asks.
 */
final class HandlerCall {
    private final BuiltShield shield;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final @Nullable Object controller;
    private final Exception exception;
    private final Services services;

    private @Nullable CaughtFailure failure;
    /** Null until the rules have been asked. There may be several resolvers, and the rules run only once. */
    private @Nullable Boolean takenByRule;

    /** The shield is the innermost one around the request. The log line and the counter name it. */
    HandlerCall(
            BuiltShield shield,
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable Object controller,
            Exception exception) {
        this.shield = shield;
        this.request = request;
        this.response = response;
        this.controller = controller;
        this.exception = exception;
        this.services = Objects.requireNonNull(ShieldedRequests.services(request, response));
    }

    /** Does the work of the resolver, which is about to call this handler. Null means that nothing has answered. */
    @Nullable
    ModelAndView resolve(HandlerExceptionResolver resolver, HandlerMatch handler) {
        if (handler.advice() != null && isTakenByRule()) {
            return leaveToShield();
        }
        if (services.setup().handledExceptions() == HandledExceptions.IGNORE) {
            return UnobservedHandler.run(
                    request, () -> resolver.resolveException(request, response, controller, exception));
        }
        ModelAndView result = runWithId(resolver);
        if (result == null) {
            // The handler threw. Whoever answers now may be no shield, and then no line would have this id.
            if (!response.isCommitted()) {
                Containers.of(response).removeHeader(response, Rendered.ID_HEADER);
            }
        } else if (result.isEmpty() && ShieldedRequests.isAnswerFinal(response)) {
            record(handler);
        } else {
            // A view is still to be rendered, or a shield may take the handler's sendError or its empty error.
            ShieldedRequests.beforeEnsure(response, () -> record(handler));
        }
        return result;
    }

    private boolean isTakenByRule() {
        if (takenByRule == null) {
            takenByRule = request.getDispatcherType() != DispatcherType.INCLUDE && chooseEarlyReply();
        }
        return takenByRule;
    }

    private boolean chooseEarlyReply() {
        for (BuiltShield candidate : ShieldedRequests.shieldsThatUseMvc(response)) {
            if (candidate.rulesFirst() && EarlyReply.choose(candidate, failure(), services)) {
                failure().reserveId();
                return true;
            }
        }
        return false;
    }

    /**
     * The DispatcherServlet goes on as if there were no advice. A filter that calls the resolver itself usually ignores
     * the result and would send an empty 200, so there the exception is thrown.
     */
    private @Nullable ModelAndView leaveToShield() {
        if (!Causes.isSame(services.mvc().exceptionOf(request), exception)) {
            throw Causes.rethrow(exception);
        }
        return null;
    }

    private @Nullable ModelAndView runWithId(HandlerExceptionResolver resolver) {
        failure().reserveId();
        String id = failure().id();
        FailureIdMdc mdc = FailureIdMdc.put(id);
        try {
            return resolver.resolveException(request, ResponseWithId.of(response, id), controller, exception);
        } finally {
            mdc.restore();
        }
    }

    /** Logs and counts the failure, unless a shield has taken it over together with its id. */
    private void record(HandlerMatch handler) {
        if (failure().takeBackIdIfUnused()) {
            services.observer()
                    .handled(outcome(handler), handler.owner(), handler.method().getName());
        }
    }

    private FailureOutcome outcome(HandlerMatch handler) {
        int status = response.getStatus();
        FailureOutcome outcome =
                FailureOutcome.of(shield.name(), failure(), response, FailureOutcome.Kind.HANDLED, status);
        boolean hiddenBug = failure().isBugHiddenBy(status) && handler.isBroad();
        if (services.setup().handledExceptions() == HandledExceptions.REPORT) {
            return outcome.withSeverityStatus(hiddenBug ? 500 : status);
        }
        return hiddenBug || status >= 500 ? outcome.loggedAt(LogLevel.WARN) : outcome;
    }

    private CaughtFailure failure() {
        if (failure == null) {
            failure = CaughtFailure.thrown(exception, FailedRequest.now(request, RequestObservation.traceId(request)));
        }
        return failure;
    }
}
