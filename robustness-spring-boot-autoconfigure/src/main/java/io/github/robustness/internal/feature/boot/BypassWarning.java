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

/** Says at start-up which of the application's own error handling the shields bypass, and how to have it back. */
record BypassWarning(ApplicationContext context, ShieldSetup setup) implements SmartInitializingSingleton {

    /** The {@code include-*} keys, each with the value at which it asks for nothing that a shield does not do. */
    private static final Map<String, String> INCLUDES = new TreeMap<>(Map.of(
            "binding-errors", "never",
            "exception", "false",
            "message", "never",
            "path", "always",
            "stacktrace", "never"));

    private static final Set<ReplyConstants.Key> CONTENT = Set.of(
            ReplyConstants.Key.FORMAT, ReplyConstants.Key.BODY, ReplyConstants.Key.VIEW, ReplyConstants.Key.REDIRECT);

    @Override
    public void afterSingletonsInstantiated() {
        // A shield that was given both paths and a format has taken those paths over on purpose.
        List<BuiltShield> answering = setup.shields().stream()
                .filter(shield -> shield.catchAll() && shield.catchSentErrors())
                .filter(shield -> shield.scope().paths().isEmpty() || contentOf(shield) == null)
                .toList();
        List<String> attributes = new ArrayList<>(ownBeans(ErrorBeans.ATTRIBUTES, "ErrorAttributes"));
        attributes.addAll(includes());
        String warning = sentence(
                        attributes,
                        answering.stream()
                                .filter(shield -> contentOf(shield) != Format.BOOT)
                                .toList(),
                        "'format: boot' there.")
                + sentence(
                        ownBeans(ErrorBeans.CONTROLLER, "ErrorController"),
                        answering,
                        "'catch-sent-errors: false' there, or 'catch-all: false' to leave it exceptions too.");
        if (!warning.isEmpty()) {
            LoggerFactory.getLogger(BypassWarning.class).warn("{}", warning.strip());
        }
    }

    private static String sentence(List<String> bypassed, List<BuiltShield> shields, String remedy) {
        if (bypassed.isEmpty() || shields.isEmpty()) {
            return "";
        }
        String names = shields.stream()
                .map(shield -> "robustness.shields." + shield.name())
                .collect(Collectors.joining(", "));
        return "Shields bypass " + String.join(", ", bypassed) + " for failures under " + names + ". To have "
                + (bypassed.size() == 1 ? "it" : "them") + " back, set " + remedy + " ";
    }

    /** The format, body, view or redirect of a shield's defaults, as far as it is known without a failure. */
    private static @Nullable Object contentOf(BuiltShield shield) {
        Object content = null;
        for (ReplyCallback<Throwable> callback : shield.defaults()) {
            if (callback instanceof ReplyConstants it) {
                for (ReplyConstants.Constant constant : it.constants()) {
                    content = CONTENT.contains(constant.key()) ? constant.value() : content;
                }
            } else if (callback instanceof ComputedDefault computed && CONTENT.contains(computed.key())) {
                content = computed;
            }
        }
        return content;
    }

    private List<String> ownBeans(BootType type, String kind) {
        return ErrorBeans.byName(type, context).entrySet().stream()
                .filter(bean -> !BootType.isStock(bean.getValue()))
                .map(bean -> "the " + kind + " bean '" + bean.getKey() + "'")
                .toList();
    }

    private List<String> includes() {
        List<String> keys = new ArrayList<>();
        INCLUDES.forEach((name, harmless) -> {
            String key = BootType.errorPrefix() + ".include-" + name;
            String value = applicationsValue(key);
            if (value != null && !value.isEmpty() && !value.equalsIgnoreCase(harmless)) {
                keys.add(key);
            }
        });
        return keys;
    }

    /** Null where the key is unset, or is one of DevTools' defaults. */
    private @Nullable String applicationsValue(String key) {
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
