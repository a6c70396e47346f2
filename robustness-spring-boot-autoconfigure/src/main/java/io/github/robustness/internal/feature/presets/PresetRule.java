package io.github.robustness.internal.feature.presets;

import io.github.robustness.ReplyCallback;
import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Causes;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Builds one rule of a preset. The rule matches a failure if its exception, or any cause of it, has one of the classes
 * given to {@link #onException} or passes the test given to {@link #when}.
 */
record PresetRule(
        String presetName,
        String code,
        List<String> exceptionClasses,
        Predicate<CauseChain> test,
        List<String> typicalClasses)
        implements Preset.Condition {

    /** Starts a rule that matches nothing yet. The code becomes the reply's {@code code}. */
    static PresetRule of(Preset preset, String code) {
        return new PresetRule(preset.name(), code, List.of(), chain -> false, List.of());
    }

    /** Matches every exception of these classes and their subclasses. */
    PresetRule onException(String... classNames) {
        return new PresetRule(presetName, code, List.of(classNames), test, typicalClasses);
    }

    /** Matches where the class is not enough. The test is run on each exception of a failure, with its causes. */
    PresetRule when(Predicate<CauseChain> test) {
        return new PresetRule(presetName, code, exceptionClasses, test, typicalClasses);
    }

    /**
     * Names the classes that usually carry a failure which passes the test. This does not change what matches. The
     * OpenAPI document uses it to see whether one of the application's own rules would answer first.
     */
    PresetRule typicallyThrownAs(String... classNames) {
        return new PresetRule(presetName, code, exceptionClasses, test, List.of(classNames));
    }

    /** Ends the rule. The detail is a fixed sentence, so that the reply shows nothing of the failure. */
    Rule reply(int status, String detail) {
        return reply(new ReplyConstants(List.of(
                new ReplyConstants.Constant(ReplyConstants.Key.STATUS, "", status),
                new ReplyConstants.Constant(ReplyConstants.Key.CODE, "", code),
                new ReplyConstants.Constant(ReplyConstants.Key.DETAIL, "", detail))));
    }

    /** Ends a rule that must look at the request. The OpenAPI document cannot list such a rule. */
    Rule reply(ReplyCallback<Throwable> callback) {
        return new Rule(this, /* causes= */ true, callback);
    }

    @Override
    public boolean matches(List<Throwable> chain) {
        return new CauseChain(chain)
                .fromEachException()
                .anyMatch(rest -> matchesEvery(rest.first().getClass()) || passesTest(rest));
    }

    private boolean passesTest(CauseChain chain) {
        try {
            return test.test(chain);
        } catch (RuntimeException e) {
            return false; // An exception whose getters throw is answered like any other bug.
        }
    }

    @Override
    public boolean matchesEvery(Class<?> type) {
        return exceptionClasses.stream().anyMatch(name -> Causes.isA(type, name));
    }

    @Override
    public List<String> classNames() {
        return Stream.concat(exceptionClasses.stream(), typicalClasses.stream()).toList();
    }

    @Override
    public String messageCode() {
        return "robustness.preset." + code;
    }

    /** The rule's name in the shields endpoint, such as {@code data:DUPLICATE}. */
    @Override
    public String toString() {
        return presetName + ":" + code;
    }
}
