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

/** The parts of one composite property source, such as the files that a config server gives. The first one wins. */
final class Layers {

    /** The name of a list's first item, or of what makes its first rule one. */
    private static final Pattern STARTS_LIST =
            Pattern.compile("(.*?\\.rescue)\\[0]\\.(?:exception|when-status)(?:\\[0])?|(.*)\\[0]");

    private Layers() {}

    static Stream<PropertySource<?>> of(PropertySource<?> source) {
        return source instanceof CompositePropertySource composite
                ? composite.getPropertySources().stream().flatMap(Layers::of)
                : Stream.of(source);
    }

    /**
     * Merges settings by their names. A list that two layers start is taken whole from the first, as between profiles;
     * one that a single layer starts may be continued in the others.
     */
    static Map<String, Setting> merge(List<Map<String, Setting>> layers) {
        if (layers.size() == 1) {
            return layers.get(0);
        }
        Map<String, Setting> merged = new LinkedHashMap<>();
        Set<String> settled = new HashSet<>();
        for (Map<String, Setting> layer : layers) {
            Set<String> own = layer.keySet().stream().map(Layers::settledBy).collect(Collectors.toSet());
            List<String> lost = own.stream().filter(settled::contains).toList();
            layer.forEach((name, setting) -> {
                String key = comparable(name);
                if (lost.stream().noneMatch(it -> key.equals(it) || key.startsWith(it + "["))) {
                    merged.putIfAbsent(name, setting);
                }
            });
            settled.addAll(own);
        }
        return merged;
    }

    private static String settledBy(String name) {
        Matcher list = STARTS_LIST.matcher(name);
        return !list.matches() ? comparable(name) : list.group(1) != null ? list.group(1) : list.group(2);
    }

    /** Header names are compared without case. */
    static String comparable(String name) {
        int header = name.indexOf(".headers[");
        return header < 0
                ? name
                : name.substring(0, header) + name.substring(header).toLowerCase(Locale.ROOT);
    }
}
