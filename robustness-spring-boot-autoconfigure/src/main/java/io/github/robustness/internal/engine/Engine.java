package io.github.robustness.internal.engine;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Outcome;
import io.github.robustness.ReplyCallback;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpStatus;

/** A shield's catch and its finally. */
public final class Engine {

    private Engine() {}

    /** The catch: answers the failure, or says that it goes outward. Never throws. */
    public static Verdict rescue(BuiltShield shield, Incident incident, Responder responder) {
        try {
            Verdict verdict = byType(shield, incident, responder);
            if (verdict == null && !incident.isAwaitedBySecurity()) {
                verdict = byStatus(shield, incident, responder);
                if (verdict == null) {
                    verdict = byHandlers(shield, incident, responder);
                }
                if (verdict == null && shield.catchAll() && (shield.catchSentErrors() || !incident.isSent())) {
                    verdict = answer(shield, shield.catchAllRule(), incident, 0, responder);
                }
            }
            return verdict != null ? verdict : new Verdict(incident, Outcome.Ending.PASSED_ON, incident.ownStatus());
        } catch (Throwable broken) {
            if (shield.catchAll()) {
                responder.sendLastResort(incident);
                return new Verdict(incident, Outcome.Ending.RESCUED, 500, LogLevel.ERROR, broken);
            }
            if (!Causes.isSame(broken, incident.exception())) {
                broken.addSuppressed(incident.exception());
            }
            return new Verdict(incident, Outcome.Ending.PASSED_ON, 500, LogLevel.ERROR, broken);
        }
    }

    /** Nearest superclass first; then the same for each cause, among the rules that ask for causes. */
    private static @Nullable Verdict byType(BuiltShield shield, Incident incident, Responder responder)
            throws Exception {
        List<Throwable> chain = incident.chain();
        for (int depth = 0; depth < chain.size(); depth++) {
            for (Class<?> type = chain.get(depth).getClass(); type != null; type = type.getSuperclass()) {
                Rule rule = shield.rules().get(type);
                if (rule != null && (depth == 0 || rule.causes()) && incident.admits(type)) {
                    Verdict verdict = answer(shield, rule, incident, depth, responder);
                    if (verdict != null) {
                        return verdict;
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable Verdict byStatus(BuiltShield shield, Incident incident, Responder responder)
            throws Exception {
        Declared declared = incident.declared();
        if (declared == null) {
            return null;
        }
        for (Object key : List.of(declared.status(), HttpStatus.Series.valueOf(declared.status()))) {
            Rule rule = shield.rules().get(key);
            Verdict verdict = rule == null ? null : answer(shield, rule, incident, 0, responder);
            if (verdict != null) {
                return verdict;
            }
        }
        return null;
    }

    private static @Nullable Verdict byHandlers(BuiltShield shield, Incident incident, Responder responder)
            throws Exception {
        if (!shield.useExceptionHandlers() || incident.isSent()) {
            return null;
        }
        OptionalInt status = responder.offerToHandlers(incident);
        return status.isPresent() ? new Verdict(incident, Outcome.Ending.RESCUED, status.getAsInt()) : null;
    }

    /** Builds and sends one rule's reply. Returns null if the rule passes. */
    private static @Nullable Verdict answer(
            BuiltShield shield, Rule rule, Incident incident, int depth, Responder responder) throws Exception {
        Incident failure = incident.from(depth);
        Draft reply = new Draft(failure);
        shape(shield.defaults(), reply);
        reply.takeDeclared();
        rule.callback().shape(failure, reply);
        if (!reply.isPassed()) {
            responder.translate(reply, rule);
            shape(shield.eachReply(), reply);
        }
        if (reply.isPassed()) {
            return null;
        }
        responder.send(reply);
        rule.hits().increment();
        return new Verdict(incident, Outcome.Ending.RESCUED, reply.status(), reply.logLevel(), null);
    }

    private static void shape(List<ReplyCallback<Throwable>> callbacks, Draft reply) throws Exception {
        for (ReplyCallback<Throwable> callback : callbacks) {
            callback.shape(reply.failure(), reply);
        }
    }

    /** The finally: runs every callback, whatever the others throw. */
    public static void ensure(BuiltShield shield, Outcome outcome, Consumer<Throwable> onBroken) {
        for (EnsureCallback callback : shield.ensure()) {
            try {
                callback.ensure(outcome);
            } catch (Throwable broken) {
                onBroken.accept(broken);
            }
        }
    }
}
