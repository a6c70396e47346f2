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

/** Feeds one shield's configuration to its builder. */
final class ShieldReader {

    private final Settings settings;
    private final ConfigurableListableBeanFactory beans;
    private final String at;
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
        this.at = KeyNames.shield(name);
        this.keys = keys;
        this.builder = builder;
    }

    void read() {
        Optional.ofNullable(keys.enabled()).ifPresent(builder::enabled);
        Optional.ofNullable(keys.order()).ifPresent(builder::order);
        Optional.ofNullable(keys.catchAll()).ifPresent(builder::catchAll);
        Optional.ofNullable(keys.catchSentErrors()).ifPresent(builder::catchSentErrors);
        Optional.ofNullable(keys.useExceptionHandlers()).ifPresent(builder::useExceptionHandlers);
        Optional.ofNullable(keys.rulesFirst()).ifPresent(builder::rulesFirst);
        Optional.ofNullable(keys.catchEmptyErrors()).ifPresent(builder::catchEmptyErrors);
        String fallback = keys.fallbackFormat();
        if (fallback != null) {
            settings.read(at + ".fallback-format", () -> builder.fallbackFormat(Spellings.format(fallback)));
        }
        list(".presets", keys.presets(), builder::presets);
        list(".paths", keys.paths(), builder::paths);
        list(".exclude-paths", keys.excludePaths(), builder::excludePaths);
        list(".methods", keys.methods(), builder::methods);
        builder.defaults(ReplyReader.read(settings, at, keys, Throwable.class));
        String envelope = keys.envelope();
        if (envelope != null) {
            settings.read(at + ".envelope", () -> envelope(envelope));
        }
        new IneffectiveKeys(settings, keys).refuseOnShield(at);
        for (int i = 0; i < keys.rescue().size(); i++) {
            rule(at + ".rescue[" + i + "]", keys.rescue().get(i));
        }
        each(at + ".ensure", keys.ensure(), name -> builder.ensure(callback(name)));
        each(at + ".ensure-on-failure", keys.ensureOnFailure(), name -> builder.ensureOnFailure(callback(name)));
    }

    /** The builder checks this too, but only when it builds, and then the mistake would have no line. */
    private Shield.Builder envelope(String text) {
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
    private void list(String key, @Nullable List<String> items, Function<String[], Shield.Builder> setter) {
        if (items != null) {
            each(at + key, items, item -> setter.apply(new String[] {item}));
            Shield.Builder unused = setter.apply(items.toArray(String[]::new));
        }
    }

    private void each(String name, List<String> items, Function<String, Shield.Builder> step) {
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            settings.read(name + "[" + i + "]", () -> step.apply(item));
        }
    }

    private void rule(String name, RobustnessProperties.RuleKeys rule) {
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
        each(
                name + ".exception",
                rule.exception(),
                type -> byType(name, rule, Spellings.exception(type, beans.getBeanClassLoader())));
        each(name + ".when-status", rule.whenStatus(), status -> byStatus(name, rule, status));
        new IneffectiveKeys(settings, keys).refuseOnRule(name, rule);
    }

    private <E extends Throwable> Shield.Builder byType(
            String name, RobustnessProperties.RuleKeys rule, Class<E> type) {
        requireFirst(type, type.getName());
        @SuppressWarnings("unchecked") // It takes any failure.
        ReplyCallback<E> callback = (ReplyCallback<E>) ReplyReader.read(settings, name, rule, type);
        return Boolean.TRUE.equals(rule.causes())
                ? builder.rescueCause(type, callback)
                : builder.rescue(type, callback);
    }

    private Shield.Builder byStatus(String name, RobustnessProperties.RuleKeys rule, String text) {
        int status = Spellings.statusOrClass(text);
        requireFirst(status, text);
        ReplyCallback<Throwable> callback = ReplyReader.read(settings, name, rule, Throwable.class);
        return status < 100
                ? builder.rescueStatus(HttpStatus.Series.valueOf(status * 100), callback)
                : builder.rescueStatus(status, callback);
    }

    private void requireFirst(Object ruleKey, String shown) {
        if (!ruleKeys.add(ruleKey)) {
            throw new Mistake("This shield has two rules for " + shown + ".", "Merge them, or remove one.");
        }
    }

    private EnsureCallback callback(String name) {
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
