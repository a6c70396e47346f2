package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Predicts the replies that an operation can get. It takes each possible failure outward through the shields, and tries
 * their rules in the order in which the {@code Engine} would. It runs none of the application's callbacks.
 *
 * @param securityOrder the order of Spring Security's filter
 */
record ReplyPredictor(int securityOrder) {

    /**
     * Returns the replies to document, by their real status.
     *
     * @param nestings each set of shields that a request to the operation can be under, innermost first
     */
    SortedMap<ExpectedStatus, List<ExpectedReply>> replies(
            OperationFailures failures, Set<List<BuiltShield>> nestings) {
        List<Prediction> predictions = new ArrayList<>();
        for (List<BuiltShield> shields : nestings) {
            predictions.addAll(forOwnFailures(failures, shields));
            predictions.addAll(forRules(failures, shields));
        }
        SortedMap<ExpectedStatus, List<ExpectedReply>> replies = new TreeMap<>();
        for (Prediction prediction : predictions) {
            if (prediction.listsItsStatus) {
                replies.putIfAbsent(prediction.reply.status(), new ArrayList<>());
            }
        }
        for (ExpectedStatus status : replies.keySet()) {
            predictions.addAll(forStatusRules(status, nestings));
        }
        for (Prediction prediction : predictions) {
            List<ExpectedReply> listed = replies.get(prediction.reply.status());
            if (listed != null) {
                listed.add(prediction.reply);
            }
        }
        addTemplatedToEachError(replies);
        return replies;
    }

    /** A status from a template may be one that has an entry of its own, which overrides the {@code default} entry. */
    private static void addTemplatedToEachError(Map<ExpectedStatus, List<ExpectedReply>> replies) {
        List<ExpectedReply> templated = replies.getOrDefault(ExpectedStatus.FROM_TEMPLATE, List.of());
        replies.forEach((status, listed) -> {
            if (status.isError()) {
                listed.addAll(templated);
            }
        });
    }

    /** A catch-all can answer any status. Only its replies to a bug and to bad input are worth listing everywhere. */
    private List<Prediction> forOwnFailures(OperationFailures failures, List<BuiltShield> shields) {
        List<Prediction> predictions = new ArrayList<>();
        for (PossibleFailure failure : failures.own()) {
            boolean bugOrBadInput =
                    !failure.declared().isDeclared() || failure.declared().is(400);
            predict(failure, shields)
                    .map(prediction -> bugOrBadInput ? prediction.listed() : prediction)
                    .ifPresent(predictions::add);
        }
        return predictions;
    }

    /** Each rule's failure starts at the innermost shield, where another rule may take it first. */
    private List<Prediction> forRules(OperationFailures failures, List<BuiltShield> shields) {
        return shields.stream()
                .flatMap(shield -> Stream.concat(shield.rules().values().stream(), shield.presets().stream()))
                .flatMap(failures::matching)
                .flatMap(failure -> predict(failure, shields).stream())
                .toList();
    }

    /** In OpenAPI an entry for 404 overrides that for 4XX, so it must also show what a rule for 4xx sends. */
    private List<Prediction> forStatusRules(ExpectedStatus status, Set<List<BuiltShield>> nestings) {
        if (!status.isExact() || !status.isError()) {
            return List.of();
        }
        return nestings.stream()
                .flatMap(shields -> predict(PossibleFailure.sent(status), shields).stream())
                .filter(Prediction::listsItsStatus)
                .toList();
    }

    private Optional<Prediction> predict(PossibleFailure failure, List<BuiltShield> shields) {
        for (BuiltShield shield : shields) {
            for (Rule rule : matchingRules(failure, shield)) {
                // A rule with a Java callback is skipped: what it does cannot be read, and it may call pass().
                if (rule.callback() instanceof ReplyConstants constants) {
                    ExpectedReply reply = new ExpectedReply(shield, rule, constants, failure.declared());
                    return Optional.of(new Prediction(reply, !rule.equals(shield.catchAllRule())));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the shield's rules that match the failure, in the order in which they are tried. */
    private List<Rule> matchingRules(PossibleFailure failure, BuiltShield shield) {
        List<Rule> byClass = rulesByClass(failure, shield);
        List<Rule> rules = new ArrayList<>(byClass);
        rules.removeIf(Rule::isBroad);
        // A shield inside Security's filter takes its refusals only by a rule that names their class.
        if (failure.refusedBySecurity() && shield.order() > securityOrder) {
            return rules;
        }
        ExpectedStatus declared = failure.declared();
        if (declared.isDeclared()) {
            rules.addAll(rulesByStatus(declared, shield));
        } else {
            shield.presets().stream()
                    .filter(rule -> failure.matches((Preset.Condition) rule.matcher()))
                    .forEach(rules::add);
            byClass.stream().filter(Rule::isBroad).forEach(rules::add);
        }
        // MVC turns a declared status into a sendError, which the catch-all takes only with catch-sent-errors.
        if (shield.catchAll() && (!declared.isDeclared() || shield.catchSentErrors())) {
            rules.add(shield.catchAllRule());
        }
        return rules;
    }

    private static List<Rule> rulesByClass(PossibleFailure failure, BuiltShield shield) {
        List<Rule> rules = new ArrayList<>();
        for (int depth = 0; depth < failure.causeChain().size(); depth++) {
            for (Class<?> type = failure.causeChain().get(depth); type != null; type = type.getSuperclass()) {
                Rule rule = shield.rules().get(type);
                if (rule != null && (depth == 0 || rule.causes())) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }

    private static List<Rule> rulesByStatus(ExpectedStatus status, BuiltShield shield) {
        if (!status.isKnown()) {
            return List.of();
        }
        Stream<Object> keys =
                status.isExact() ? Stream.of(status.number(), status.series()) : Stream.of(status.series());
        return keys.map(shield.rules()::get).filter(Objects::nonNull).toList();
    }

    /**
     * The reply to one possible failure.
     *
     * @param listsItsStatus if false, the reply is documented only where another one has the same status
     */
    private record Prediction(ExpectedReply reply, boolean listsItsStatus) {

        Prediction listed() {
            return new Prediction(reply, true);
        }
    }
}
