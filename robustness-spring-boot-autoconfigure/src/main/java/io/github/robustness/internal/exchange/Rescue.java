package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.context.FailureContext;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.observe.FailureOutcome;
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

/** One failure at one shield, in a {@code FAILED} exchange: decide, render, write or abort, and tell. */
final class Rescue {
    private static final Logger LOG = LoggerFactory.getLogger(Rescue.class);

    /** As proxies log a request whose client left. It is never sent to anyone who listens. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private final Exchange exchange;
    private final ShieldEntry entry;
    private final Delivery delivery;
    private final Services services;
    private final BuiltShield shield;
    private final HttpServletResponse response;
    private final FailureContext context;

    private CaughtFailure failure;
    private @Nullable SentError sent;
    private @Nullable Throwable broken;

    /** The error is the {@code sendError} that the failure came as, if it did. */
    Rescue(Exchange exchange, ShieldEntry entry, CaughtFailure failure, @Nullable SentError error, Delivery delivery) {
        this.exchange = exchange;
        this.entry = entry;
        this.delivery = delivery;
        this.services = entry.services();
        this.shield = entry.shield();
        this.response = entry.response();
        this.context = new FailureContext(entry.request(), response, services.mvc());
        this.failure = failure.at(shield.name(), context.request());
        this.sent = error;
    }

    /** Returns whether the failure stops here. If so, it has been told, and the exchange is settled. */
    boolean run() {
        FailureOutcome outcome = context.around(() -> {
            FailureOutcome decided = answer();
            if (decided.kind() != FailureOutcome.Kind.PASSED_ON) {
                services.observer().failed(decided);
            }
            return decided;
        });
        boolean stops = outcome.kind() != FailureOutcome.Kind.PASSED_ON;
        // A sendError is a failure only to the shield that answers it.
        entry.outcome(stops || sent() == null ? outcome : null);
        if (stops) {
            exchange.settle(outcome);
        } else if (broken != null) {
            entry.passed(Causes.peel(broken), failure.followedBy(broken));
        } else {
            entry.passed(sent != null ? sent : failure.exception(), failure);
        }
        return stops;
    }

    /** What a callback threw, to go outward in place of the failure. */
    @Nullable
    Throwable broken() {
        return broken;
    }

    /** The error to send on, if the failure goes outward as one. */
    @Nullable
    SentError sent() {
        return broken == null ? sent : null;
    }

    /** This was the last shield, and it has passed the failure on. Tells of it, and gives the container its error. */
    void giveToContainer() throws IOException {
        exchange.release();
        SentError error = sent();
        if (error != null && error.isEmpty()) {
            return;
        }
        boolean answered = error != null && context.around(() -> services.mvc().answerUnclaimed(failure, response));
        // The container logs an exception that it catches, but nobody would log one that MVC has turned into an error.
        if (!(failure.exception() instanceof SentError) || broken != null) {
            FailureOutcome outcome = broken != null
                    ? brokenOutcome()
                    : outcome(FailureOutcome.Kind.PASSED_ON, failure.ownStatus(), error == null ? 0 : error.status());
            if (!failure.isAwaitedBySecurity()) {
                context.run(() -> services.observer().failed(outcome));
            }
        }
        if (error != null && !answered) {
            CaughtFailures.send(error, response);
        }
    }

    private FailureOutcome answer() {
        awaitWriteInProgress();
        Container.Body requestBody = exchange.container().body(failure.chain(), entry.request(), response);
        if (hasClientLeft(requestBody)) {
            return clientGone();
        }
        blameUnreadableBodyOnClient(requestBody);
        if (exchange.heldOutput().isWholeDespite(failure.chain())) {
            return finishDownload();
        }
        exchange.container().reopen(response);
        return response.isCommitted() ? abort() : reply();
    }

    /** Another thread's write that began before the failure may still commit the response. */
    private void awaitWriteInProgress() {
        exchange.lockOutput();
        exchange.unlockOutput();
    }

    private boolean isIoFailure() {
        return failure.chain().stream().anyMatch(IOException.class::isInstance);
    }

    private boolean hasClientLeft(Container.Body requestBody) {
        return isIoFailure()
                && (exchange.disconnect() != null || requestBody == Container.Body.ABANDONED || isUnusable());
    }

    private void blameUnreadableBodyOnClient(Container.Body requestBody) {
        if (requestBody == Container.Body.MALFORMED && isIoFailure() && failure.declared() == null) {
            failure = failure.declaring(400);
        } else if (requestBody == Container.Body.STALLED && isIoFailure()) {
            failure = failure.declaring(408);
        }
    }

    private FailureOutcome finishDownload() {
        try {
            exchange.heldOutput().release();
        } catch (IOException e) {
            exchange.disconnected(e);
        }
        return outcome(FailureOutcome.Kind.TOO_LATE, response.getStatus(), 500);
    }

    /** Spring's word for a write to a response whose connection the container has reported broken. */
    private boolean isUnusable() {
        return exchange.isCommitted()
                && failure.chain().stream()
                        .anyMatch(
                                link -> link instanceof AsyncRequestNotUsableException && Causes.causeOf(link) == null);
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
        ReplyChooser chooser = new ReplyChooser(exchange, entry, context, failure, sent);
        try {
            return chooser.choose();
        } finally {
            failure = chooser.failure();
            sent = chooser.sentError();
        }
    }

    /** Returns the intended outcome if the reply was written, and otherwise what happened instead. */
    private FailureOutcome write(Rendered reply, Set<String> untouchedHeaders, FailureOutcome intended) {
        try {
            new ReplyWriter(exchange.container(), failure, response).write(reply, untouchedHeaders, delivery);
        } catch (IOException e) {
            exchange.disconnected(e);
            return new FailureOutcome(
                    shield.name(),
                    failure,
                    response,
                    FailureOutcome.Kind.CLIENT_GONE,
                    intended.status(),
                    intended.severityStatus(),
                    intended.level());
        } catch (IllegalStateException e) {
            if (!response.isCommitted()) {
                throw e;
            }
            return abort(); // Code that holds the container's own response has committed it meanwhile.
        }
        return response.getStatus() == reply.status() || !response.isCommitted() ? intended : abort();
    }

    private FailureOutcome lastResort(Throwable thrown) {
        exchange.fail();
        broken = thrown;
        services.observer().replyBroke(brokenOutcome(), thrown);
        if (!shield.catchAll()) {
            if (!Causes.isSame(thrown, failure.exception())) {
                thrown.addSuppressed(failure.exception());
            }
            return brokenOutcome();
        }
        try {
            Rendered fixed = Rendered.lastResort(failure.id());
            List<Rendered.Header> headers = new ArrayList<>(fixed.headers());
            headers.addAll(services.mvc().corsHeaders(failure.request(), response));
            return write(new Rendered(fixed.status(), headers, fixed.content()), Set.of(), brokenOutcome());
        } catch (RuntimeException e) {
            LOG.warn("The last resort could not be sent: {}", e.toString());
            response.setStatus(500);
            return brokenOutcome();
        }
    }

    private FailureOutcome abort() {
        Container.Abort abort = breakOff();
        int status = response.getStatus();
        boolean bodiless =
                status == 204 || status == 304 || entry.request().getMethod().equals("HEAD");
        if (abort == Container.Abort.DONE && !bodiless) {
            return outcome(FailureOutcome.Kind.ABORTED, status, 500);
        }
        return outcome(
                FailureOutcome.Kind.TOO_LATE,
                status,
                abort == Container.Abort.WHOLE && status >= 300 ? failure.ownStatus() : 500);
    }

    private Container.Abort breakOff() {
        Container.Abort abort = Container.Abort.UNSUPPORTED;
        boolean alone = exchange.lockOutput();
        try {
            abort = exchange.container().abort(response, alone);
        } catch (RuntimeException e) {
            LOG.debug("The transfer could not be aborted: {}", e.toString());
        } finally {
            exchange.unlockOutput();
        }
        if (abort == Container.Abort.UNSUPPORTED) {
            exchange.leaveAbortToContainer();
        }
        return abort;
    }

    private FailureOutcome clientGone() {
        if (!response.isCommitted()) {
            response.resetBuffer();
            response.setStatus(CLIENT_CLOSED_REQUEST);
        } else if (exchange.disconnect() == null && response.getStatus() < 400) {
            breakOff(); // No write of ours has failed, so someone may still be reading what looks like a success.
        }
        return outcome(FailureOutcome.Kind.CLIENT_GONE, response.getStatus(), 0);
    }

    private FailureOutcome brokenOutcome() {
        FailureOutcome.Kind kind = shield.catchAll() ? FailureOutcome.Kind.RESCUED : FailureOutcome.Kind.PASSED_ON;
        return new FailureOutcome(shield.name(), failure, response, kind, 500, 500, LogLevel.ERROR);
    }

    private FailureOutcome outcome(FailureOutcome.Kind kind, int status, int severityStatus) {
        return new FailureOutcome(shield.name(), failure, response, kind, status, severityStatus, null);
    }
}
