package io.github.robustness.autoconfigure;

import io.github.robustness.HandledExceptions;
import io.github.robustness.Shield;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.Shields;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.definition.ShieldBuilder;
import io.github.robustness.internal.definition.ShieldSetup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Gathers the application's shields: {@link Shield} beans first, then the configuration, then the customizers. */
final class ShieldRegistry implements Shields {

    private final Map<String, ShieldBuilder> builders = new LinkedHashMap<>();

    private boolean holdDownloadClose;
    private @Nullable Boolean developerPage;
    private boolean openApi;
    private HandledExceptions handledExceptions = HandledExceptions.OBSERVE;
    private boolean catchContainerErrors;

    private ShieldRegistry(Settings settings) {
        RobustnessProperties properties = settings.properties();
        holdDownloadClose = properties.holdDownloadClose;
        developerPage = properties.developerPage;
        openApi = properties.openapi;
        catchContainerErrors = properties.catchContainerErrors;
        String handled = properties.handledExceptions;
        if (handled != null) {
            handledExceptions =
                    settings.read("robustness.handled-exceptions", () -> Spellings.handledExceptions(handled));
        }
    }

    static ShieldSetup gather(Settings settings, ConfigurableListableBeanFactory beans) {
        ShieldRegistry registry = new ShieldRegistry(settings);
        beans.getBeansOfType(Shield.class).forEach(registry::addShieldBean);
        registry.shield(ShieldBuilder.DEFAULT_NAME);
        for (String name : settings.shieldNames()) {
            Shield.Builder builder = settings.read(KeyNames.shield(name), () -> registry.shield(name));
            RobustnessProperties.ShieldKeys keys = settings.properties().shields.get(name);
            if (keys != null) {
                new ShieldReader(settings, beans, name, keys, builder).read();
            }
        }
        beans.getBeanProvider(ShieldCustomizer.class).orderedStream().forEach(it -> it.customize(registry));
        List<BuiltShield> shields = registry.builders.values().stream()
                .map(ShieldBuilder::build)
                .filter(BuiltShield::enabled)
                .sorted(BuiltShield.OUTERMOST_FIRST)
                .toList();
        return new ShieldSetup(
                shields,
                registry.holdDownloadClose,
                registry.developerPage,
                registry.openApi,
                registry.handledExceptions,
                registry.catchContainerErrors);
    }

    private void addShieldBean(String bean, Shield shield) {
        if (builders.put(Spellings.uniform(shield.name()), new ShieldBuilder(BuiltShield.of(shield))) != null) {
            throw new Mistake(
                    "The bean '" + bean + "' is a second Shield called '" + shield.name() + "'.",
                    "Rename it, or change the first in a ShieldCustomizer.");
        }
    }

    @Override
    public Shield.Builder shield(String name) {
        ShieldBuilder builder = builders.computeIfAbsent(Spellings.uniform(name), key -> new ShieldBuilder(name));
        builder.respell(Spellings.preferredSpelling(builder.name(), name));
        return builder;
    }

    @Override
    public Shields holdDownloadClose(boolean hold) {
        holdDownloadClose = hold;
        return this;
    }

    @Override
    public Shields handledExceptions(HandledExceptions mode) {
        handledExceptions = Objects.requireNonNull(mode, "mode");
        return this;
    }

    @Override
    public Shields catchContainerErrors(boolean catchContainerErrors) {
        this.catchContainerErrors = catchContainerErrors;
        return this;
    }

    @Override
    public Shields developerPage(boolean enabled) {
        developerPage = enabled;
        return this;
    }

    @Override
    public Shields openApi(boolean enabled) {
        openApi = enabled;
        return this;
    }
}
