package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Causes;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One rule of a preset. It looks at each exception in a chain, and knows classes only by name.
 *
 * @param always the classes that match by themselves
 * @param sometimes the classes that the failures which pass the test usually arrive as
 * @param test is given an exception and its causes
 */
record ReadyRule(
        String preset, String code, List<String> always, List<String> sometimes, Predicate<List<Throwable>> test)
        implements Preset.Condition {

    static ReadyRule of(Preset preset, String code, String... classNames) {
        return new ReadyRule(preset.name(), code, List.of(classNames), List.of(), chain -> false);
    }

    /** Also matches what passes the test. */
    ReadyRule or(Predicate<List<Throwable>> test, String... arrivingAs) {
        return new ReadyRule(preset, code, always, List.of(arrivingAs), test);
    }

    Rule answer(int status, String detail) {
        return new Rule(
                this,
                true,
                new ReplyConstants(List.of(
                        new ReplyConstants.Constant(ReplyConstants.Key.STATUS, "", status),
                        new ReplyConstants.Constant(ReplyConstants.Key.CODE, "", code),
                        new ReplyConstants.Constant(ReplyConstants.Key.DETAIL, "", detail))));
    }

    @Override
    public boolean matches(List<Throwable> chain) {
        for (int depth = 0; depth < chain.size(); depth++) {
            if (matchesEvery(chain.get(depth).getClass()) || passes(chain.subList(depth, chain.size()))) {
                return true;
            }
        }
        return false;
    }

    private boolean passes(List<Throwable> chain) {
        try {
            return test.test(chain);
        } catch (RuntimeException e) {
            return false; // An exception whose getters throw is answered like any other bug.
        }
    }

    @Override
    public boolean matchesEvery(Class<?> type) {
        return always.stream().anyMatch(name -> Causes.isA(type, name));
    }

    @Override
    public List<String> classNames() {
        return Stream.concat(always.stream(), sometimes.stream()).toList();
    }

    @Override
    public String messageCode() {
        return "robustness.preset." + code;
    }

    @Override
    public String toString() {
        return preset + ":" + code;
    }
}
