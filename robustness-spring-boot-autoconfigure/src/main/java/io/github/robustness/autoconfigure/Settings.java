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

/** Reads {@link RobustnessProperties} strictly, and remembers where each value came from. */
final class Settings {

    private final Map<String, String> shieldNames = new LinkedHashMap<>();

    /** By the name that {@link KeyNames} gave, highest precedence first. */
    private final Map<String, Setting> byName = new LinkedHashMap<>();

    private final RobustnessProperties properties;

    Settings(ConfigurableEnvironment environment) {
        List<List<List<Setting>>> sources = environment.getPropertySources().stream()
                .map(source -> Layers.of(source)
                        .map(Setting::in)
                        .filter(layer -> !layer.isEmpty())
                        .toList())
                .filter(layers -> !layers.isEmpty())
                .toList();
        sources.forEach(layers -> layers.forEach(layer -> layer.forEach(this::noteShieldName)));
        List<ConfigurationPropertySource> named = new ArrayList<>();
        sources.forEach(layers -> named.add(
                forBinder(Layers.merge(layers.stream().map(this::rename).toList()))));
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
        shieldNames.merge(Spellings.uniform(name), name, Spellings::fuller);
    }

    private Map<String, Setting> rename(List<Setting> source) {
        Map<String, Setting> renamed = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Setting setting : source) {
            String name = KeyNames.of(setting, shieldNames);
            if (name == null) {
                continue;
            }
            boolean again = !taken.add(Layers.comparable(name));
            if (again && !setting.fromEnvironment()) {
                throw setting.mistake(new Mistake("This is set twice, in two spellings.", "Remove one of them."));
            }
            renamed.put(name, setting);
        }
        return renamed;
    }

    private ConfigurationPropertySource forBinder(Map<String, Setting> source) {
        Map<String, Object> values = new LinkedHashMap<>();
        source.forEach((name, setting) -> {
            boolean blank = setting.isEmpty() && name.contains(".properties[");
            values.put(name, blank ? Blank.asWritten(setting) : setting.value());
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

    /** Every shield that the configuration names, even one without keys. */
    Collection<String> shieldNames() {
        return shieldNames.values();
    }

    /** Runs one step of reading a property, and blames that property for a mistake. */
    <T> T read(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (Mistake mistake) {
            throw mistake(name, mistake);
        }
    }

    /** Finds the setting behind a name, which may be an item of a comma-separated value, or a whole section. */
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
