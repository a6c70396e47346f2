package io.github.robustness.autoconfigure;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.PropertySource;

/**
 * Reads a {@code CompositePropertySource}, such as the files that a config server gives. Its parts are called layers here,
 * and an earlier layer overrides a later one.
 */
final class CompositeSources {

    /** Matches the key that starts a list: its first item, or the {@code exception} or {@code when-status} of a first rule. */
    private static final Pattern STARTS_LIST =
            Pattern.compile("(.*?\\.rescue)\\[0]\\.(?:exception|when-status)(?:\\[0])?|(.*)\\[0]");

    private CompositeSources() {}

    static Stream<PropertySource<?>> layersOf(PropertySource<?> source) {
        return source instanceof CompositePropertySource composite
                ? composite.getPropertySources().stream().flatMap(CompositeSources::layersOf)
                : Stream.of(source);
    }

    /**
     * Merges the layers' settings by name. If two layers start the same list, it is taken whole from the first, as Boot
     * does between profiles. If only one layer starts a list, the other layers may add to it.
     */
    static Map<String, Setting> merge(List<Map<String, Setting>> layers) {
        if (layers.size() == 1) {
            return layers.get(0);
        }
        Map<String, Setting> merged = new LinkedHashMap<>();
        Set<String> defined = new HashSet<>();
        for (Map<String, Setting> layer : layers) {
            Set<String> definedHere =
                    layer.keySet().stream().map(CompositeSources::definedKey).collect(Collectors.toSet());
            List<String> overridden =
                    definedHere.stream().filter(defined::contains).toList();
            layer.forEach((name, setting) -> {
                String key = comparable(name);
                if (overridden.stream().noneMatch(it -> key.equals(it) || key.startsWith(it + "["))) {
                    merged.putIfAbsent(name, setting);
                }
            });
            defined.addAll(definedHere);
        }
        return merged;
    }

    /** Returns the list's name for a key that starts a list, and the key itself otherwise. */
    private static String definedKey(String name) {
        Matcher list = STARTS_LIST.matcher(name);
        return !list.matches() ? comparable(name) : list.group(1) != null ? list.group(1) : list.group(2);
    }

    /** Returns the form in which two keys are compared, which ignores the case of a header's name. */
    static String comparable(String name) {
        int header = name.indexOf(".headers[");
        return header < 0
                ? name
                : name.substring(0, header) + name.substring(header).toLowerCase(Locale.ROOT);
    }
}
