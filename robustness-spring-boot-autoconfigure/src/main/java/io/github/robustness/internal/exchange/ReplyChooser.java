package io.github.robustness.internal.exchange;

import io.github.robustness.internal.context.FailureContext;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * Chooses how one shield answers one failure while the response is still uncommitted: by a rule, by one of the
 * application's {@code @ExceptionHandler}s, by the catch-all, or not at all. {@link Rescue} carries the choice out.
 */
final class ReplyChooser {
    private final Exchange exchange;
    private final ShieldEntry entry;
    private final FailureContext context;
    private final Services services;
    private final BuiltShield shield;
    private final HttpServletResponse response;

    private CaughtFailure failure;
    private @Nullable SentError sentError;

    /** @param sentError the {@code response.sendError} call that the failure came from, or null if it was thrown */
    ReplyChooser(
            Exchange exchange,
            ShieldEntry entry,
            FailureContext context,
            CaughtFailure failure,
            @Nullable SentError sentError) {
        this.exchange = exchange;
        this.entry = entry;
        this.context = context;
        this.services = entry.services();
        this.shield = entry.shield();
        this.response = entry.response();
        this.failure = failure;
        this.sentError = sentError;
    }

    /** Throws whatever the application's callbacks, handlers or converters throw. */
    Choice choose() throws Exception {
        EarlyReply early = EarlyReply.waitingFor(failure);
        if (early != null && !early.belongsTo(shield)) {
            return passOn();
        }
        ShieldReply chosenEarly = early == null ? null : early.take(failure);
        ShieldReply byRule = chosenEarly != null ? chosenEarly : engine().byRules();
        if (byRule != null) {
            return render(byRule);
        }
        if (engine().isForHandlers() && services.mvc().hasHandlersFor(failure) && offerToHandlers()) {
            return afterHandler();
        }
        return byCatchAll();
    }

    private Choice byCatchAll() throws Exception {
        ShieldReply reply = engine().byCatchAll();
        return reply != null ? render(reply) : passOn();
    }

    private Engine engine() {
        return new Engine(shield, failure, services.renderer().replyServices());
    }

    /** The failure as it now stands. An {@code @ExceptionHandler} that calls {@code sendError} changes it. */
    CaughtFailure failure() {
        return failure;
    }

    /** The {@code sendError} call that the failure now stands for, if any. */
    @Nullable
    SentError sentError() {
        return sentError;
    }

    private Choice render(ShieldReply reply) throws Exception {
        Rendered rendered = services.renderer()
                .render(reply, response, page -> services.observer().replyFailed(rescued(reply.status()), page));
        context.saveSession(rendered.content().type());
        reply.rule().hits().increment();
        boolean broad = reply.rule().isBroad() || reply.rule().equals(shield.catchAllRule());
        FailureOutcome outcome =
                rescued(reply.status()).sentAs(rendered.status()).loggedAt(reply.logLevel());
        return new Choice(
                broad && failure.isBugHiddenBy(reply.status()) ? outcome.withSeverityStatus(500) : outcome,
                rendered,
                KeptHeaders.asSet(reply));
    }

    private boolean offerToHandlers() throws Exception {
        exchange.discardHeldOutput();
        new ReplyWriter(exchange.container(), failure, response).clear();
        boolean answered = services.mvc().offerToHandlers(failure, context.savingSession(entry.wrapper()));
        context.saveSession(MediaType.TEXT_HTML);
        if (!answered && sentError != null) {
            // Clearing the response removed the status, which is all that an error without a body consists of.
            response.setStatus(sentError.status());
        }
        return answered;
    }

    /** The handler has either written the response, or called {@code sendError}, which the shield answers in turn. */
    private Choice afterHandler() throws Exception {
        SentError error = exchange.heldError();
        if (error == null) {
            int status = response.getStatus();
            boolean hiddenBug = failure.isBugHiddenBy(status) && services.mvc().isTakenByBroadHandler(failure);
            return Choice.nothingToWrite(hiddenBug ? rescued(status).withSeverityStatus(500) : rescued(status));
        }
        exchange.fail();
        sentError = error;
        failure.reserveId();
        failure =
                CaughtFailures.sent(exchange, entry, error, failure.exception()).at(shield.name(), context.request());
        ShieldReply byRule = engine().byRules();
        return byRule != null ? render(byRule) : byCatchAll();
    }

    private Choice passOn() {
        return Choice.nothingToWrite(FailureOutcome.of(
                shield.name(), failure, response, FailureOutcome.Kind.PASSED_ON, failure.declaredStatusOr500()));
    }

    private FailureOutcome rescued(int status) {
        return FailureOutcome.of(shield.name(), failure, response, FailureOutcome.Kind.RESCUED, status)
                .withSeverityStatus(status);
    }

    /**
     * What the shield is to do.
     *
     * @param outcome what is logged and counted, unless writing the reply fails
     * @param reply null if a handler has written the response already, or the failure goes on to the next shield
     * @param untouchedHeaders the names of headers that stay on the response as the application set them
     */
    record Choice(FailureOutcome outcome, @Nullable Rendered reply, Set<String> untouchedHeaders) {
        static Choice nothingToWrite(FailureOutcome outcome) {
            return new Choice(outcome, null, Set.of());
        }
    }
}
