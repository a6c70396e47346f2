package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.context.FailureContext;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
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
import org.springframework.http.MediaType;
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
            Failures.send(error, response);
        }
    }

    private FailureOutcome answer() {
        // A write that began before the failure is let finish, so that we see whether it committed.
        exchange.lockOutput();
        exchange.unlockOutput();
        Container.Body body = exchange.container().body(failure.chain(), entry.request(), response);
        boolean io = failure.chain().stream().anyMatch(IOException.class::isInstance);
        if (io && (exchange.disconnect() != null || body == Container.Body.ABANDONED || isUnusable())) {
            return clientGone();
        }
        if (io && body == Container.Body.MALFORMED && failure.declared() == null) {
            failure = failure.declaring(400);
        }
        if (io && body == Container.Body.STALLED) {
            failure = failure.declaring(408);
        }
        if (exchange.heldOutput().isWholeDespite(failure.chain())) {
            try {
                exchange.heldOutput().release();
            } catch (IOException e) {
                exchange.disconnected(e);
            }
            return outcome(FailureOutcome.Kind.TOO_LATE, response.getStatus(), 500);
        }
        exchange.container().reopen(response);
        if (response.isCommitted()) {
            return abort();
        }
        try {
            return decide();
        } catch (Throwable thrown) {
            return lastResort(thrown);
        }
    }

    /** Spring's word for a write to a response whose connection the container has reported broken. */
    private boolean isUnusable() {
        return exchange.isCommitted()
                && failure.chain().stream()
                        .anyMatch(
                                link -> link instanceof AsyncRequestNotUsableException && Causes.causeOf(link) == null);
    }

    private FailureOutcome decide() throws Exception {
        Engine engine = new Engine(shield, failure, services.messages()::translate);
        ShieldReply reply = engine.byRules();
        if (reply == null && engine.isForHandlers() && services.mvc().hasHandlersFor(failure) && offerToHandlers()) {
            return afterHandler();
        }
        ShieldReply chosen = reply != null ? reply : engine.byCatchAll();
        if (chosen == null) {
            return outcome(FailureOutcome.Kind.PASSED_ON, failure.ownStatus(), 0);
        }
        Rendered rendered = services.renderer()
                .render(chosen, response, page -> services.observer().replyBroke(rescued(chosen.status(), null), page));
        context.saveSession(rendered.content().type());
        chosen.rule().hits().increment();
        return write(rendered, KeptHeaders.asSet(chosen), chosen.logLevel());
    }

    private boolean offerToHandlers() throws Exception {
        exchange.heldOutput().discard();
        new ReplyWriter(exchange.container(), failure, response).clear();
        response.setHeader(Rendered.ID_HEADER, failure.id());
        boolean answered = services.mvc().offerToHandlers(failure, context.savingSession(entry.wrapper()));
        context.saveSession(MediaType.TEXT_HTML);
        return answered;
    }

    private FailureOutcome afterHandler() throws Exception {
        SentError error = exchange.sentError();
        if (exchange.state() != State.HELD || error == null) {
            return rescued(response.getStatus(), null);
        }
        exchange.fail();
        sent = error;
        failure = Failures.sent(exchange, entry, error, failure.exception()).at(shield.name(), context.request());
        return decide();
    }

    /** Writes the reply, and says what came of that. */
    private FailureOutcome write(Rendered reply, Set<String> asSet, @Nullable LogLevel level) {
        try {
            new ReplyWriter(exchange.container(), failure, response).write(reply, asSet, delivery);
        } catch (IOException e) {
            exchange.disconnected(e);
            return new FailureOutcome(
                    shield.name(),
                    failure,
                    response,
                    FailureOutcome.Kind.CLIENT_GONE,
                    reply.status(),
                    reply.status(),
                    level);
        } catch (IllegalStateException e) {
            if (!response.isCommitted()) {
                throw e;
            }
            return abort(); // Code that holds the container's own response has committed it meanwhile.
        }
        return response.getStatus() == reply.status() || !response.isCommitted()
                ? rescued(reply.status(), level)
                : abort();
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
            return write(new Rendered(fixed.status(), headers, fixed.content()), Set.of(), LogLevel.ERROR);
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

    private FailureOutcome rescued(int status, @Nullable LogLevel level) {
        return new FailureOutcome(shield.name(), failure, response, FailureOutcome.Kind.RESCUED, status, status, level);
    }

    private FailureOutcome outcome(FailureOutcome.Kind kind, int status, int severityStatus) {
        return new FailureOutcome(shield.name(), failure, response, kind, status, severityStatus, null);
    }
}
