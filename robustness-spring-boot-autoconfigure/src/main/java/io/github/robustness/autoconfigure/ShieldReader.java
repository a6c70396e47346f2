package io.github.robustness.autoconfigure;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.Shield;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Mistake;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.http.HttpStatus;

/** Reads one shield's configuration, and makes the matching calls on its builder. */
final class ShieldReader {

    private final Settings settings;
    private final ConfigurableListableBeanFactory beans;
    private final String section;
    private final RobustnessProperties.ShieldKeys keys;
    private final Shield.Builder builder;
    private final Set<Object> ruleKeys = new HashSet<>();

    ShieldReader(
            Settings settings,
            ConfigurableListableBeanFactory beans,
            String name,
            RobustnessProperties.ShieldKeys keys,
            Shield.Builder builder) {
        this.settings = settings;
        this.beans = beans;
        this.section = KeyNames.shield(name);
        this.keys = keys;
        this.builder = builder;
    }

    void read() {
        readSwitches();
        readLists();
        readDefaults();
        for (int i = 0; i < keys.rescue().size(); i++) {
            readRule(section + ".rescue[" + i + "]", keys.rescue().get(i));
        }
        readEach(section + ".ensure", keys.ensure(), name -> builder.ensure(ensureBean(name)));
        readEach(
                section + ".ensure-on-failure",
                keys.ensureOnFailure(),
                name -> builder.ensureOnFailure(ensureBean(name)));
    }

    private void readSwitches() {
        Optional.ofNullable(keys.enabled()).ifPresent(builder::enabled);
        Optional.ofNullable(keys.order()).ifPresent(builder::order);
        Optional.ofNullable(keys.catchAll()).ifPresent(builder::catchAll);
        Optional.ofNullable(keys.catchSentErrors()).ifPresent(builder::catchSentErrors);
        Optional.ofNullable(keys.useExceptionHandlers()).ifPresent(builder::useExceptionHandlers);
        Optional.ofNullable(keys.rulesFirst()).ifPresent(builder::rulesFirst);
        Optional.ofNullable(keys.catchEmptyErrors()).ifPresent(builder::catchEmptyErrors);
    }

    /** Gives the builder each item alone first, so that a mistake is reported with the line of that item. */
    private void readLists() {
        readList("presets", keys.presets(), builder::presets);
        readList("paths", keys.paths(), builder::paths);
        readList("exclude-paths", keys.excludePaths(), builder::excludePaths);
        readList("methods", keys.methods(), builder::methods);
    }

    private void readDefaults() {
        String fallback = keys.fallbackFormat();
        if (fallback != null) {
            settings.read(section + ".fallback-format", () -> builder.fallbackFormat(Spellings.format(fallback)));
        }
        builder.defaults(ReplyReader.read(settings, section, keys, Throwable.class));
        String envelope = keys.envelope();
        if (envelope != null) {
            settings.read(section + ".envelope", () -> setEnvelope(envelope));
        }
        new IneffectiveKeys(settings, keys).refuseOnShield(section);
    }

    /**
     * The builder also refuses these combinations, but only when it builds, and then the mistake would have no line
     * number.
     */
    private Shield.Builder setEnvelope(String text) {
        String format = keys.format();
        if (keys.body() != null) {
            throw Checks.envelopeBeside("'body'");
        }
        if (format != null && Spellings.format(format) == Format.BOOT) {
            throw Checks.envelopeBeside("'format: boot'");
        }
        return builder.envelope(Template.of(text));
    }

    /** Tries each item alone first, so that a mistake is blamed on its own line. */
    private void readList(String key, @Nullable List<String> items, Function<String[], Shield.Builder> setter) {
        if (items != null) {
            readEach(section + "." + key, items, item -> setter.apply(new String[] {item}));
            Shield.Builder unused = setter.apply(items.toArray(String[]::new));
        }
    }

    private void readEach(String name, List<String> items, Function<String, Shield.Builder> step) {
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            settings.read(name + "[" + i + "]", () -> step.apply(item));
        }
    }

    private void readRule(String name, RobustnessProperties.RuleKeys rule) {
        if (rule.exception().isEmpty() == rule.whenStatus().isEmpty()) {
            throw settings.mistake(
                    name,
                    new Mistake(
                            "A rule needs either 'exception' or 'when-status'.",
                            "Give it one of the two. A profile or a variable that sets a rule replaces the whole list."));
        }
        if (rule.causes() != null && rule.exception().isEmpty()) {
            throw settings.mistake(name + ".causes", new Mistake("'causes' goes with 'exception'.", "Remove it."));
        }
        readEach(
                name + ".exception",
                rule.exception(),
                type -> addRuleForType(name, rule, Spellings.exception(type, beans.getBeanClassLoader())));
        readEach(name + ".when-status", rule.whenStatus(), status -> addRuleForStatus(name, rule, status));
        new IneffectiveKeys(settings, keys).refuseOnRule(name, rule);
    }

    private <E extends Throwable> Shield.Builder addRuleForType(
            String name, RobustnessProperties.RuleKeys rule, Class<E> type) {
        refuseSecondRule(type, type.getName());
        @SuppressWarnings("unchecked") // The callback accepts a failure of any type.
        ReplyCallback<E> callback = (ReplyCallback<E>) ReplyReader.read(settings, name, rule, type);
        return Boolean.TRUE.equals(rule.causes())
                ? builder.rescueCause(type, callback)
                : builder.rescue(type, callback);
    }

    private Shield.Builder addRuleForStatus(String name, RobustnessProperties.RuleKeys rule, String text) {
        int status = Spellings.statusOrClass(text);
        refuseSecondRule(status, text);
        ReplyCallback<Throwable> callback = ReplyReader.read(settings, name, rule, Throwable.class);
        return status < 100
                ? builder.rescueStatus(HttpStatus.Series.valueOf(status * 100), callback)
                : builder.rescueStatus(status, callback);
    }

    private void refuseSecondRule(Object ruleKey, String shown) {
        if (!ruleKeys.add(ruleKey)) {
            throw new Mistake("This shield has two rules for " + shown + ".", "Merge them, or remove one.");
        }
    }

    private EnsureCallback ensureBean(String name) {
        if (Boolean.FALSE.equals(keys.enabled())) {
            // The profile that turns a shield off may leave out its beans too.
            return outcome -> beans.getBean(name, EnsureCallback.class).ensure(outcome);
        }
        if (beans.containsBean(name) && beans.getBean(name) instanceof EnsureCallback callback) {
            return callback;
        }
        throw new Mistake(
                "There is no EnsureCallback bean called '" + name + "'.",
                "Declare one (a test slice must import it), or use one of "
                        + List.of(beans.getBeanNamesForType(EnsureCallback.class)) + ".");
    }
}
