package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.render.Rendered;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.LogLevel;

/**
 * Does for the engine what it takes a real response to do.
 *
 * @param flush whether the reply must leave at once, because no returning filter chain will send it
 */
record WireResponder(Guard guard, Passage passage, Services services, boolean flush) {
    FailureOutcome rescue(CaughtFailure failure) {
        BuiltShield shield = guard.shield();
        try {
            Engine engine = new Engine(shield, failure, services.messages()::translate);
            ShieldReply reply = engine.byRules();
            if (reply == null && engine.isForHandlers() && services.mvc().hasHandlersFor(failure) && offer(failure)) {
                return rescued(failure, passage.shielded().getStatus(), null);
            }
            reply = reply != null ? reply : engine.byCatchAll();
            if (reply == null) {
                return new FailureOutcome(
                        shield.name(),
                        failure,
                        passage.response(),
                        FailureOutcome.Kind.PASSED_ON,
                        failure.ownStatus(),
                        0,
                        null);
            }
            ShieldReply chosen = reply;
            write(services.renderer()
                    .render(
                            reply,
                            passage.response(),
                            broken -> services.observer().replyBroke(rescued(failure, chosen.status(), null), broken)));
            reply.rule().hits().increment();
            return rescued(failure, reply.status(), reply.logLevel());
        } catch (Throwable broken) {
            FailureOutcome outcome = new FailureOutcome(
                    shield.name(),
                    failure,
                    passage.response(),
                    shield.catchAll() ? FailureOutcome.Kind.RESCUED : FailureOutcome.Kind.PASSED_ON,
                    500,
                    500,
                    LogLevel.ERROR);
            if (shield.catchAll()) {
                sendLastResort(failure);
            } else {
                if (!Causes.isSame(broken, failure.exception())) {
                    broken.addSuppressed(failure.exception());
                }
                passage.broken = broken;
            }
            services.observer().replyBroke(outcome, broken);
            return outcome;
        }
    }

    private FailureOutcome rescued(CaughtFailure failure, int status, @Nullable LogLevel level) {
        return new FailureOutcome(
                guard.shield().name(), failure, passage.response(), FailureOutcome.Kind.RESCUED, status, status, level);
    }

    private void write(Rendered reply) {
        passage.setSealed(true);
        try {
            ReplyWriter.write(reply, passage.request(), passage.response(), flush);
        } catch (IOException e) {
            LoggerFactory.getLogger(WireResponder.class).debug("The client left before its reply: {}", e.toString());
        }
    }

    private void sendLastResort(CaughtFailure failure) {
        try {
            write(Rendered.lastResort(failure.id()));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(WireResponder.class).warn("The last resort could not be sent: {}", e.toString());
        }
    }

    private boolean offer(CaughtFailure failure) throws Exception {
        passage.setSealed(false);
        ReplyWriter.clear(passage.response());
        HttpServletResponse response =
                new ShieldRequest(guard, passage.request(), passage.response(), passage).response();
        response.setHeader(Rendered.ID_HEADER, failure.id());
        return services.mvc().offerToHandlers(failure, response);
    }
}
