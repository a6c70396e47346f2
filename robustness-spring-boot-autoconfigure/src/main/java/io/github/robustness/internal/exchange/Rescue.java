package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.context.FailureContext;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.FailureOutcome.Kind;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/**
 * Deals with one failure at one shield: writes the reply that {@link ReplyChooser} picks, or aborts the transfer if the
 * response is committed, and then reports what happened. {@link #answer} lists the steps.
 */
final class Rescue {
    private static final Logger LOG = LoggerFactory.getLogger(Rescue.class);

    /** The status under which proxies log a request whose client left. No client ever receives it. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private final Exchange exchange;
    private final ShieldEntry entry;
    private final Delivery delivery;
    private final Services services;
    private final BuiltShield shield;
    private final HttpServletResponse response;
    private final FailureContext context;

    private CaughtFailure failure;
    private @Nullable SentError sentError;
    private @Nullable Throwable callbackException;

    /** @param error the call to {@code sendError} that the failure came from, or null if it was thrown */
    Rescue(Exchange exchange, ShieldEntry entry, CaughtFailure failure, @Nullable SentError error, Delivery delivery) {
        this.exchange = exchange;
        this.entry = entry;
        this.delivery = delivery;
        this.services = entry.services();
        this.shield = entry.shield();
        this.response = entry.response();
        this.context = entry.failureContext(exchange);
        this.failure = failure.at(shield.name(), context.request());
        this.sentError = error;
    }

    /**
     * Returns true if the failure stops at this shield. It has then been reported, and the exchange is settled. The
     * exchange must be {@code FAILED}, by this thread.
     */
    boolean run() {
        // Tomcat's NioChannel (10.1 and 11) refuses to write for an interrupted thread.
        boolean interrupted = Thread.interrupted();
        FailureOutcome outcome = context.around(this::answerAndReport);
        boolean stops = outcome.kind() != Kind.PASSED_ON;
        // The flag stays clear if the container has yet to send our reply on this thread.
        if (interrupted && (!stops || delivery == Delivery.AT_ONCE)) {
            Thread.currentThread().interrupt();
        }
        // A sendError is a failure only to the shield that answers it.
        entry.outcome(stops || errorToPassOn() == null ? outcome : null);
        if (stops) {
            exchange.settle(outcome);
        } else if (callbackException != null) {
            entry.passedOn(Causes.unwrap(callbackException), failure.secondary(callbackException));
        } else {
            entry.passedOn(sentError != null ? sentError : failure.exception(), failure);
        }
        return stops;
    }

    /** Reports an exception that MVC has resolved after the commit. The response is left as it is. */
    void reportAsTooLate() {
        FailureOutcome outcome =
                outcome(Kind.TOO_LATE, response.getStatus()).withSeverityStatus(failure.declaredStatusOr500());
        entry.outcome(outcome);
        context.run(() -> services.observer().failed(outcome));
    }

    /** What the application's code threw while the reply was being made. It goes outward in place of the failure. */
    @Nullable
    Throwable callbackException() {
        return callbackException;
    }

    /** The {@code sendError} to repeat further out, or null if the failure goes outward as an exception. */
    @Nullable
    SentError errorToPassOn() {
        return callbackException == null ? sentError : null;
    }

    /** The outermost shield has passed the failure on. Reports it, and repeats its {@code sendError} if it had one. */
    void giveToContainer() throws IOException {
        exchange.release();
        SentError error = errorToPassOn();
        if (error != null && error.isEmpty()) {
            return;
        }
        boolean answered = error != null && context.around(() -> services.mvc().answerUnclaimed(failure, response));
        boolean hasException = !(failure.exception() instanceof SentError) || callbackException != null;
        if (hasException && !failure.isLeftToSecurity()) {
            context.run(() -> services.observer().failed(unansweredOutcome(error)));
        }
        if (error != null && !answered) {
            CaughtFailures.send(error, response);
        }
    }

    /** The container logs an exception that it catches, but nobody would log one that MVC has turned into an error. */
    private FailureOutcome unansweredOutcome(@Nullable SentError error) {
        if (callbackException != null) {
            return callbackFailed();
        }
        FailureOutcome passedOn = outcome(Kind.PASSED_ON, failure.declaredStatusOr500());
        return error == null ? passedOn : passedOn.withSeverityStatus(error.status());
    }

    private FailureOutcome answerAndReport() {
        FailureOutcome outcome = answer();
        if (outcome.kind() != Kind.PASSED_ON) {
            services.observer().failed(outcome);
        }
        return outcome;
    }

    private FailureOutcome answer() {
        exchange.awaitWriteInProgress();
        if (exchange.container().refusedHeaders(failure.chain(), response)) {
            return leaveToContainer();
        }
        Container.RequestBodyState requestBody =
                exchange.container().requestBodyState(failure.chain(), entry.request(), response);
        if (hasClientLeft(requestBody)) {
            return clientGone();
        }
        blameUnreadableBodyOnClient(requestBody);
        if (exchange.heldOutput().isDownloadWhole()) {
            return finishDownload();
        }
        exchange.container().reopen(response);
        return response.isCommitted() ? abort() : reply();
    }

    /** The container has refused oversized headers. It has sent nothing, and answers 500 if it gets the exception. */
    private FailureOutcome leaveToContainer() {
        exchange.leaveAbortToContainer();
        return outcome(Kind.TOO_LATE, 500).withSeverityStatus(500);
    }

    private boolean isIoFailure() {
        return Causes.includes(failure.chain(), IOException.class);
    }

    private boolean hasClientLeft(Container.RequestBodyState requestBody) {
        return isIoFailure()
                && (exchange.disconnect() != null
                        || requestBody == Container.RequestBodyState.ABANDONED
                        || hasSpringRefusedAWrite());
    }

    /** Once the container has reported a broken connection, Spring throws this exception without trying to write. */
    private boolean hasSpringRefusedAWrite() {
        return exchange.isCommitted()
                && failure.chain().stream()
                        .anyMatch(
                                link -> link instanceof AsyncRequestNotUsableException && Causes.causeOf(link) == null);
    }

    private void blameUnreadableBodyOnClient(Container.RequestBodyState requestBody) {
        if (requestBody == Container.RequestBodyState.MALFORMED && isIoFailure() && failure.declared() == null) {
            failure = failure.declaring(400);
        } else if (requestBody == Container.RequestBodyState.STALLED && isIoFailure()) {
            failure = failure.declaring(408);
        }
    }

    private FailureOutcome finishDownload() {
        exchange.releaseHeldOutput();
        return outcome(Kind.TOO_LATE, response.getStatus()).withSeverityStatus(500);
    }

    private FailureOutcome reply() {
        try {
            ReplyChooser.Choice choice = choose();
            Rendered reply = choice.reply();
            return reply == null ? choice.outcome() : write(reply, choice.untouchedHeaders(), choice.outcome());
        } catch (Throwable thrown) {
            return lastResort(thrown);
        }
    }

    private ReplyChooser.Choice choose() throws Exception {
        ReplyChooser chooser = new ReplyChooser(exchange, entry, context, failure, sentError);
        try {
            return chooser.choose();
        } finally {
            failure = chooser.failure();
            sentError = chooser.sentError();
        }
    }

    /** Returns the intended outcome if the reply was written, and otherwise what happened instead. */
    private FailureOutcome write(Rendered reply, Set<String> untouchedHeaders, FailureOutcome intended) {
        try {
            new ReplyWriter(exchange.container(), failure, response).write(reply, untouchedHeaders, delivery);
        } catch (IOException e) {
            exchange.disconnected(e);
            return intended.as(Kind.CLIENT_GONE);
        } catch (IllegalStateException e) {
            if (!response.isCommitted()) {
                throw e;
            }
            return abort(); // Code that holds the container's own response has committed it meanwhile.
        }
        return response.getStatus() == reply.status() || !response.isCommitted() ? intended : abort();
    }

    /** Making the reply has failed. A catch-all shield sends a fixed 500, and any other passes the new exception on. */
    private FailureOutcome lastResort(Throwable thrown) {
        exchange.fail();
        callbackException = thrown;
        services.observer().replyFailed(callbackFailed(), thrown);
        if (!shield.catchAll()) {
            if (!Causes.isSame(thrown, failure.exception())) {
                thrown.addSuppressed(failure.exception());
            }
            return callbackFailed();
        }
        try {
            Rendered fixed = Rendered.lastResort(failure.id());
            List<Rendered.Header> headers = new ArrayList<>(fixed.headers());
            headers.addAll(services.mvc().corsHeaders(failure.request(), response));
            return write(new Rendered(fixed.status(), headers, fixed.content()), Set.of(), callbackFailed());
        } catch (RuntimeException e) {
            LOG.warn("The last resort could not be sent: {}", e.toString());
            response.setStatus(500);
            return callbackFailed();
        }
    }

    /** The outcome is {@code too_late} if the client cannot see the abort, or there was nothing left to abort. */
    private FailureOutcome abort() {
        Container.AbortResult abort = abortTransfer();
        int status = response.getStatus();
        boolean bodiless =
                status == 204 || status == 304 || entry.request().getMethod().equals("HEAD");
        if (abort == Container.AbortResult.DONE && !bodiless) {
            return outcome(Kind.ABORTED, status).withSeverityStatus(500);
        }
        boolean clientSawNoSuccess = abort == Container.AbortResult.WHOLE && status >= 300;
        return outcome(Kind.TOO_LATE, status)
                .withSeverityStatus(clientSawNoSuccess ? failure.declaredStatusOr500() : 500);
    }

    private Container.AbortResult abortTransfer() {
        Container.AbortResult abort = Container.AbortResult.UNSUPPORTED;
        OutputLock lock = exchange.lockOutput();
        try {
            abort = exchange.container().abort(response, exchange.isOnlyWriter());
        } catch (RuntimeException e) {
            LOG.debug("The transfer could not be aborted: {}", e.toString());
        } finally {
            lock.release();
        }
        if (abort == Container.AbortResult.UNSUPPORTED) {
            exchange.leaveAbortToContainer();
        }
        return abort;
    }

    private FailureOutcome clientGone() {
        if (!response.isCommitted()) {
            response.resetBuffer();
            response.setStatus(CLIENT_CLOSED_REQUEST);
        } else if (exchange.disconnect() == null && response.getStatus() < 400) {
            abortTransfer(); // No write has failed, so someone may still be reading what looks like a success.
        }
        return outcome(Kind.CLIENT_GONE, response.getStatus());
    }

    private FailureOutcome callbackFailed() {
        return outcome(shield.catchAll() ? Kind.RESCUED : Kind.PASSED_ON, 500)
                .withSeverityStatus(500)
                .loggedAt(LogLevel.ERROR);
    }

    private FailureOutcome outcome(Kind kind, int status) {
        return FailureOutcome.of(shield.name(), failure, response, kind, status);
    }
}
