package io.github.robustness.autoconfigure;

import io.github.robustness.internal.definition.Mistake;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Binds {@link RobustnessProperties} strictly, so that a mistake stops start-up. It collects each {@link Setting} from the
 * environment, has {@link KeyNames} give it a canonical name, and hands those to Boot's binder. It keeps each value's
 * origin, so that an error can name the file and the line.
 */
final class Settings {

    /** The spelling of each shield's name, by its {@linkplain Spellings#uniform uniform} name. */
    private final Map<String, String> shieldNames = new LinkedHashMap<>();

    /** The setting that wins for each canonical name. */
    private final Map<String, Setting> byName = new LinkedHashMap<>();

    private final RobustnessProperties properties;

    Settings(ConfigurableEnvironment environment) {
        // Each property source has one or more layers, and each layer has settings.
        List<List<List<Setting>>> sources = environment.getPropertySources().stream()
                .map(source -> CompositeSources.layersOf(source)
                        .map(Setting::in)
                        .filter(layer -> !layer.isEmpty())
                        .toList())
                .filter(layers -> !layers.isEmpty())
                .toList();
        sources.forEach(layers -> layers.forEach(layer -> layer.forEach(this::noteShieldName)));
        List<ConfigurationPropertySource> named = new ArrayList<>();
        sources.forEach(layers -> named.add(forBinder(CompositeSources.merge(
                layers.stream().map(this::byCanonicalName).toList()))));
        try {
            properties = named.isEmpty()
                    ? RobustnessProperties.defaults()
                    : new Binder(named, new PropertySourcesPlaceholdersResolver(environment))
                            .bindOrCreate(RobustnessProperties.PREFIX, RobustnessProperties.class);
        } catch (BindException e) {
            throw mistake(e.getName().toString(), explain(e));
        }
    }

    private void noteShieldName(Setting setting) {
        List<String> path = setting.path();
        if (path.size() < 2 || !Spellings.uniform(path.get(0)).equals("shields")) {
            return;
        }
        String name = path.get(1);
        if (name.equals("true") || name.equals("false") || name.matches("[0-9]+")) {
            throw setting.mistake(new Mistake(
                    "A shield is named '" + name + "', which is how YAML reads on, off, yes, no and a list's items.",
                    "Put each shield under a name of its own, such as 'api:', with no '-' before it."));
        }
        shieldNames.merge(Spellings.uniform(name), name, Spellings::preferredSpelling);
    }

    private Map<String, Setting> byCanonicalName(List<Setting> source) {
        Map<String, Setting> renamed = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Setting setting : source) {
            String name = KeyNames.of(setting, shieldNames);
            if (name == null) {
                continue;
            }
            boolean duplicate = !taken.add(CompositeSources.comparable(name));
            if (duplicate && !setting.fromEnvironment()) {
                throw setting.mistake(new Mistake("This is set twice, in two spellings.", "Remove one of them."));
            }
            renamed.put(name, setting);
        }
        return renamed;
    }

    private ConfigurationPropertySource forBinder(Map<String, Setting> source) {
        Map<String, Object> values = new LinkedHashMap<>();
        source.forEach((name, setting) -> {
            boolean emptyProperty = setting.isEmpty() && name.contains(".properties[");
            values.put(name, emptyProperty ? EmptyYamlValue.asWritten(setting) : setting.value());
            byName.putIfAbsent(name, setting);
        });
        return new MapConfigurationPropertySource(values);
    }

    private static Mistake explain(BindException e) {
        if (e.getCause() instanceof UnboundConfigurationPropertiesException) {
            return new Mistake(
                    "This list has a gap. A list is taken whole from one source.",
                    "Number its items from 0, and give all of them in the same place.");
        }
        Class<?> type = e.getTarget().getType().toClass();
        String value = e.getProperty() == null ? "This" : "'" + e.getProperty().getValue() + "'";
        String expected = Map.<Class<?>, String>of(
                        Boolean.class, "true or false",
                        Integer.class, "a whole number",
                        Duration.class, "a duration such as 30s or 1m")
                .getOrDefault(type, "text");
        return new Mistake(value + " is not " + expected + ".", "Write " + expected + ".");
    }

    RobustnessProperties properties() {
        return properties;
    }

    /** Returns the name of every shield in the configuration, even of one that has no keys. */
    Collection<String> shieldNames() {
        return shieldNames.values();
    }

    /** Runs a step that interprets the named property. A {@link Mistake} that it throws is reported with that property's origin. */
    <T> T read(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (Mistake mistake) {
            throw mistake(name, mistake);
        }
    }

    /** Adds the origin to a mistake. The name may be that of a setting, of one item in a comma-separated value, or of a section. */
    InvalidShieldException mistake(String name, Mistake mistake) {
        String list = name.replaceFirst("\\[[0-9]+]$", "");
        return byName.entrySet().stream()
                .filter(entry -> entry.getKey().equals(name)
                        || entry.getKey().equals(list)
                        || entry.getKey().startsWith(name + ".")
                        || entry.getKey().startsWith(name + "["))
                .findFirst()
                .map(entry -> entry.getValue().mistake(mistake))
                .orElseGet(() -> new InvalidShieldException(name, null, mistake));
    }
}
