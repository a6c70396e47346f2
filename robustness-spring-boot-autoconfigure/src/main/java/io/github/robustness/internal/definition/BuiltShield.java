package io.github.robustness.internal.definition;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A finished shield, and the only implementation of {@link Shield}.
 *
 * @param fallbackFormat null if the route and the application's settings choose it
 * @param rules keyed by {@link Rule#matcher()}, so that finding one is as fast among a thousand as among ten
 */
public record BuiltShield(
        String name,
        int order,
        boolean enabled,
        Scope scope,
        boolean catchAll,
        boolean catchSentErrors,
        boolean catchEmptyErrors,
        boolean useExceptionHandlers,
        boolean rulesFirst,
        @Nullable Format fallbackFormat,
        @Nullable Envelope envelope,
        List<ReplyCallback<Throwable>> defaults,
        Map<Object, Rule> rules,
        List<Rule> presets,
        Rule catchAllRule,
        List<ReplyCallback<Throwable>> eachReply,
        List<EnsureCallback> ensure)
        implements Shield {

    /** Sorts by order. Among shields of equal order, one that catches all or has no paths goes outside the others. */
    public static final Comparator<BuiltShield> OUTERMOST_FIRST = Comparator.comparingInt(BuiltShield::order)
            .thenComparing(shield -> !shield.catchAll)
            .thenComparing(shield -> !shield.scope.paths().isEmpty())
            .thenComparing(BuiltShield::name);

    public static BuiltShield of(Shield shield) {
        if (shield instanceof BuiltShield built) {
            return built;
        }
        throw new Mistake(shield.getClass().getName() + " implements Shield.", "Use Shield.builder(name) instead.");
    }

    @Override
    public String toString() {
        return scope.paths().isEmpty() ? name : name + " " + scope.paths();
    }
}
