package io.github.robustness.internal.engine;

import io.github.robustness.ReplyCallback;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Tries one shield's rules on one failure, in the order that docs/matching.md gives. If a callback throws, the
 * exception goes to the caller.
 */
public final class Engine {
    private final BuiltShield shield;
    private final CaughtFailure failure;
    private final ReplyServices replyServices;

    public Engine(BuiltShield shield, CaughtFailure failure, ReplyServices replyServices) {
        this.shield = shield;
        this.failure = failure;
        this.replyServices = replyServices;
    }

    /** Returns the reply of the first rule that matches and does not pass. */
    public @Nullable ShieldReply byRules() throws Exception {
        ShieldReply reply = bySpecificRules();
        boolean broadRulesApply = failure.declared() == null && !failure.isLeftToSecurity();
        return reply == null && broadRulesApply ? byType(Rule::isBroad) : reply;
    }

    /** Like {@link #byRules}, but without the broad rules. These are what {@code rules-first} puts ahead of an advice. */
    public @Nullable ShieldReply bySpecificRules() throws Exception {
        ShieldReply reply = byType(rule -> !rule.isBroad());
        if (reply != null || failure.isLeftToSecurity()) {
            return reply;
        }
        Declared declared = failure.declared();
        return declared != null ? byStatus(declared.status()) : byPresets();
    }

    /** Whether the application's {@code @ExceptionHandler}s come between the rules and the catch-all. */
    public boolean isForHandlers() {
        return shield.useExceptionHandlers()
                && (failure.isSent() ? SecurityFailures.isSentBySecurity(failure) : !failure.isLeftToSecurity());
    }

    public @Nullable ShieldReply byCatchAll() throws Exception {
        boolean catches = shield.catchAll() && (shield.catchSentErrors() || !failure.isSent());
        return catches && !failure.isLeftToSecurity() ? reply(shield.catchAllRule(), 0) : null;
    }

    /**
     * Tries the rules for the exception's class and then its superclasses. Then does the same for each cause, with the
     * rules that have {@code causes} set.
     */
    private @Nullable ShieldReply byType(Predicate<Rule> among) throws Exception {
        List<Throwable> chain = failure.chain();
        for (int depth = 0; depth < chain.size(); depth++) {
            for (Class<?> type = chain.get(depth).getClass(); type != null; type = type.getSuperclass()) {
                Rule rule = shield.rules().get(type);
                boolean matches = rule != null
                        && (depth == 0 || rule.causes())
                        && among.test(rule)
                        && (!failure.matchesOnlySecurityRules() || SecurityFailures.includes(type));
                ShieldReply reply = matches ? reply(rule, depth) : null;
                if (reply != null) {
                    return reply;
                }
            }
        }
        return null;
    }

    private @Nullable ShieldReply byStatus(int status) throws Exception {
        ShieldReply reply = reply(shield.rules().get(status), 0);
        return reply != null ? reply : reply(shield.rules().get(HttpStatus.Series.valueOf(status)), 0);
    }

    private @Nullable ShieldReply byPresets() throws Exception {
        for (Rule rule : shield.presets()) {
            ShieldReply reply = ((Preset.Condition) rule.matcher()).matches(failure.chain()) ? reply(rule, 0) : null;
            if (reply != null) {
                return reply;
            }
        }
        return null;
    }

    /** Returns null if there is no such rule, or if it passes. */
    private @Nullable ShieldReply reply(@Nullable Rule rule, int depth) throws Exception {
        if (rule == null) {
            return null;
        }
        ShieldReply reply = new ShieldReply(shield, rule, failure.fromCause(depth), replyServices);
        shape(shield.defaults(), reply);
        reply.takeDeclared();
        rule.callback().shape(reply.failure(), reply);
        if (!reply.isPassed()) {
            reply.translate();
            shape(shield.eachReply(), reply);
        }
        return reply.isPassed() ? null : reply;
    }

    private static void shape(List<ReplyCallback<Throwable>> callbacks, ShieldReply reply) throws Exception {
        for (ReplyCallback<Throwable> callback : callbacks) {
            callback.shape(reply.failure(), reply);
        }
    }
}
