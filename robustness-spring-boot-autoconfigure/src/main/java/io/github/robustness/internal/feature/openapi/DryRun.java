package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** Follows each suspect outward through the shields, in the engine's order of rules, and runs no callback. */
final class DryRun {

    private final int securityOrder;

    DryRun(int securityOrder) {
        this.securityOrder = securityOrder;
    }

    /** Returns the replies by status. Each nesting lists its shields innermost first. */
    SortedMap<Integer, List<Outline>> replies(Suspects suspects, Set<List<BuiltShield>> nestings) {
        List<Answer> answers = new ArrayList<>();
        for (List<BuiltShield> shields : nestings) {
            suspects.own().forEach(suspect -> {
                // Of all that a catch-all answers, only bugs and bad input are listed.
                boolean usual = suspect.declared() == Statuses.NONE || suspect.declared() == 400;
                follow(suspect, shields).ifPresent(answer -> answers.add(usual ? answer.listed() : answer));
            });
            shields.stream()
                    .flatMap(shield -> Stream.concat(shield.rules().values().stream(), shield.presets().stream()))
                    .flatMap(suspects::of)
                    .forEach(suspect -> follow(suspect, shields).ifPresent(answers::add));
        }
        SortedMap<Integer, List<Outline>> replies = new TreeMap<>();
        answers.stream()
                .filter(Answer::isListed)
                .forEach(answer -> replies.putIfAbsent(answer.outline.status(), new ArrayList<>()));
        // A reader takes a status's own entry in place of its class's, so that must show a rule for the class too.
        for (int status : replies.tailMap(400).keySet()) {
            nestings.forEach(shields -> follow(Suspect.sent(status), shields)
                    .filter(Answer::isListed)
                    .ifPresent(answers::add));
        }
        replies.forEach((status, outlines) -> answers.stream()
                .map(Answer::outline)
                .filter(outline -> outline.status() == status)
                .forEach(outlines::add));
        replies.remove(Statuses.UNKNOWN);
        return replies;
    }

    private Optional<Answer> follow(Suspect suspect, List<BuiltShield> shields) {
        for (BuiltShield shield : shields) {
            for (Rule rule : rulesFor(suspect, shield)) {
                // A rule with a callback of its own says nothing that can be read, and may pass.
                if (rule.callback() instanceof ReplyConstants constants) {
                    Outline outline = new Outline(shield, suspect.declared(), constants);
                    return Optional.of(new Answer(outline, !rule.equals(shield.catchAllRule())));
                }
            }
        }
        return Optional.empty();
    }

    private List<Rule> rulesFor(Suspect suspect, BuiltShield shield) {
        List<Rule> byType = byType(suspect, shield);
        List<Rule> rules =
                new ArrayList<>(byType.stream().filter(rule -> !rule.isBroad()).toList());
        if (suspect.bySecurity() && shield.order() > securityOrder) {
            return rules;
        }
        int declared = suspect.declared();
        if (declared == Statuses.NONE) {
            shield.presets().stream()
                    .filter(rule -> suspect.matches((Preset.Condition) rule.key()))
                    .forEach(rules::add);
            byType.stream().filter(Rule::isBroad).forEach(rules::add);
        } else if (declared != Statuses.UNKNOWN) {
            Stream.of(declared, HttpStatus.Series.valueOf(Statuses.isExact(declared) ? declared : declared * 100))
                    .map(shield.rules()::get)
                    .filter(Objects::nonNull)
                    .forEach(rules::add);
        }
        // MVC turns a handler's declared status into a sendError.
        if (shield.catchAll() && (declared == Statuses.NONE || shield.catchSentErrors())) {
            rules.add(shield.catchAllRule());
        }
        return rules;
    }

    private static List<Rule> byType(Suspect suspect, BuiltShield shield) {
        List<Rule> rules = new ArrayList<>();
        for (int depth = 0; depth < suspect.chain().size(); depth++) {
            for (Class<?> type = suspect.chain().get(depth); type != null; type = type.getSuperclass()) {
                Rule rule = shield.rules().get(type);
                if (rule != null && (depth == 0 || rule.causes())) {
                    rules.add(rule);
                }
            }
        }
        return rules;
    }

    /** A reply that is not listed only adds to a status that another reply lists. */
    private record Answer(Outline outline, boolean isListed) {
        Answer listed() {
            return new Answer(outline, true);
        }
    }
}
