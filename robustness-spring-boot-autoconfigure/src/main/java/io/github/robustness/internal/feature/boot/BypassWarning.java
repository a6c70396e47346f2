package io.github.robustness.internal.feature.boot;

import io.github.robustness.Format;
import io.github.robustness.ReplyCallback;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.ComputedDefault;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.ShieldSetup;
import io.github.robustness.internal.render.application.BootType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.PropertySource;

/**
 * Warns at start-up if shields bypass the application's own {@code ErrorAttributes}, {@code ErrorController} or
 * {@code include-*} settings, and says how to have them back.
 */
record BypassWarning(ApplicationContext context, ShieldSetup setup) implements SmartInitializingSingleton {

    /** Boot's {@code include-*} keys, each with its default. A key that is set to its default needs no warning. */
    private static final Map<String, String> INCLUDE_DEFAULTS = new TreeMap<>(Map.of(
            "binding-errors", "never",
            "exception", "false",
            "message", "never",
            "path", "always",
            "stacktrace", "never"));

    private static final Set<ReplyConstants.Key> CONTENT_KEYS = Set.of(
            ReplyConstants.Key.FORMAT, ReplyConstants.Key.BODY, ReplyConstants.Key.VIEW, ReplyConstants.Key.REDIRECT);

    @Override
    public void afterSingletonsInstantiated() {
        // A shield that was given both paths and a format has taken those paths over on purpose.
        List<BuiltShield> answering = setup.shields().stream()
                .filter(shield -> shield.catchAll() && shield.catchSentErrors())
                .filter(shield -> shield.scope().paths().isEmpty() || contentOf(shield) == null)
                .toList();
        List<String> attributes = new ArrayList<>(customBeans(ErrorBeans.ATTRIBUTES, "ErrorAttributes"));
        attributes.addAll(changedIncludeKeys());
        String warning = describeBypass(
                        attributes,
                        answering.stream()
                                .filter(shield -> contentOf(shield) != Format.BOOT)
                                .toList(),
                        "'format: boot' there.")
                + describeBypass(
                        customBeans(ErrorBeans.CONTROLLER, "ErrorController"),
                        answering,
                        "'catch-sent-errors: false' there, or 'catch-all: false' to leave it exceptions too.");
        if (!warning.isEmpty()) {
            LoggerFactory.getLogger(BypassWarning.class).warn("{}", warning.strip());
        }
    }

    private static String describeBypass(List<String> bypassed, List<BuiltShield> shields, String remedy) {
        if (bypassed.isEmpty() || shields.isEmpty()) {
            return "";
        }
        String names = shields.stream()
                .map(shield -> "robustness.shields." + shield.name())
                .collect(Collectors.joining(", "));
        return "Shields bypass " + String.join(", ", bypassed) + " for failures under " + names + ". To have "
                + (bypassed.size() == 1 ? "it" : "them") + " back, set " + remedy + " ";
    }

    /** Returns the format, body, view or redirect that a shield's defaults set, or null if they set none. */
    private static @Nullable Object contentOf(BuiltShield shield) {
        Object content = null;
        for (ReplyCallback<Throwable> callback : shield.defaults()) {
            if (callback instanceof ReplyConstants it) {
                for (ReplyConstants.Constant constant : it.constants()) {
                    content = CONTENT_KEYS.contains(constant.key()) ? constant.value() : content;
                }
            } else if (callback instanceof ComputedDefault computed && CONTENT_KEYS.contains(computed.key())) {
                content = computed;
            }
        }
        return content;
    }

    private List<String> customBeans(BootType type, String kind) {
        return ErrorBeans.byName(type, context).entrySet().stream()
                .filter(bean -> !BootType.isStock(bean.getValue()))
                .map(bean -> "the " + kind + " bean '" + bean.getKey() + "'")
                .toList();
    }

    private List<String> changedIncludeKeys() {
        List<String> keys = new ArrayList<>();
        INCLUDE_DEFAULTS.forEach((name, defaultValue) -> {
            String key = BootType.errorPrefix() + ".include-" + name;
            String value = configuredValue(key);
            if (value != null && !value.isEmpty() && !value.equalsIgnoreCase(defaultValue)) {
                keys.add(key);
            }
        });
        return keys;
    }

    /** Returns the property's value, or null if it is unset or only DevTools has set it. */
    private @Nullable String configuredValue(String key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.of(key);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(context.getEnvironment())) {
            ConfigurationProperty property = source.getConfigurationProperty(name);
            if (property != null) {
                return source.getUnderlyingSource() instanceof PropertySource<?> it
                                && it.getName().equals("devtools")
                        ? null
                        : context.getEnvironment()
                                .resolvePlaceholders(property.getValue().toString());
            }
        }
        return null;
    }
}
