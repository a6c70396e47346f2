package io.github.robustness.autoconfigure;

import io.github.robustness.internal.definition.Mistake;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * One value under {@code robustness}, read straight from its property source. Boot's {@code ConfigurationPropertyName} is
 * not used for files, because it silently drops characters such as spaces. That would turn a bad header name into a
 * different, valid one.
 *
 * @param name the property as it was written
 * @param path the elements of the name after {@code robustness}
 * @param fromEnvironment whether it is an environment variable, whose name has no case and no dashes
 */
record Setting(
        String name,
        List<String> path,
        Object value,
        @Nullable Origin origin,
        boolean fromEnvironment) {

    static final List<String> ROOT_KEYS = List.of(
            "enabled",
            "shields",
            "log",
            "hold-download-close",
            "handled-exceptions",
            "catch-container-errors",
            "developer-page",
            "openapi");
    private static final Pattern ELEMENT = Pattern.compile("\\[([^\\]]*+)]|([^.\\[]++)");

    static List<Setting> in(PropertySource<?> source) {
        List<Setting> settings = new ArrayList<>();
        if (source instanceof SystemEnvironmentPropertySource) {
            ConfigurationPropertySources.from(source).forEach(variables -> addVariables(variables, settings));
        } else if (source instanceof EnumerablePropertySource<?> enumerable) {
            // A source that wraps several others may list the same name once for each of them.
            for (String name : new LinkedHashSet<>(Arrays.asList(enumerable.getPropertyNames()))) {
                add(source, name, settings);
            }
        }
        return settings;
    }

    private static void add(PropertySource<?> source, String name, List<Setting> settings) {
        // The prefix need not come first: a .properties file's first key may start with a byte-order mark.
        if (!name.substring(0, Math.min(name.length(), 16))
                .toLowerCase(Locale.ROOT)
                .contains(RobustnessProperties.PREFIX)) {
            return;
        }
        Origin origin = PropertySourceOrigin.get(source, name);
        boolean latin1 = source.getName().contains(".properties");
        List<String> path = ELEMENT.matcher(latin1 ? asUtf8(name) : name)
                .results()
                .map(element -> element.group(1) != null ? element.group(1) : element.group(2))
                .toList();
        Object value = source.getProperty(name);
        if (value != null && path.size() > 1 && Spellings.uniform(path.get(0)).equals(RobustnessProperties.PREFIX)) {
            Object decoded = latin1 && value instanceof String text ? asUtf8(text) : value;
            settings.add(new Setting(name, path.subList(1, path.size()), decoded, origin, false));
        }
    }

    /** Boot reads .properties files as ISO-8859-1. Text that is valid UTF-8 when read that way was saved as UTF-8. */
    private static String asUtf8(String text) {
        try {
            ByteBuffer bytes = StandardCharsets.ISO_8859_1.newEncoder().encode(CharBuffer.wrap(text));
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            return text;
        }
    }

    /**
     * Adds the environment variables that spell one of our keys. Other variables with our prefix are ignored, because
     * Kubernetes sets some, such as ROBUSTNESS_PORT, for a service named robustness.
     */
    private static void addVariables(ConfigurationPropertySource variables, List<Setting> settings) {
        if (!(variables instanceof IterableConfigurationPropertySource names)) {
            return;
        }
        for (ConfigurationPropertyName name : names) {
            String text = name.toString();
            if (!text.startsWith("robustness.")) {
                continue;
            }
            List<String> path = IntStream.range(1, name.getNumberOfElements())
                    .mapToObj(i -> name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL))
                    .toList();
            ConfigurationProperty variable = isBoundVariable(text, path) ? names.getConfigurationProperty(name) : null;
            if (variable != null) {
                settings.add(new Setting(text, path, variable.getValue(), variable.getOrigin(), true));
            }
        }
    }

    /** The auto-configuration's condition reads {@code enabled}, and a section's bare name has no value to bind. */
    private static boolean isBoundVariable(String name, List<String> path) {
        return rootWords(path) > 0
                && !name.startsWith("robustness.enabled")
                && !name.equals("robustness.log")
                && !name.equals("robustness.shields");
    }

    /**
     * Returns how many leading words of a variable's name spell a key directly under {@code robustness}: 2 for
     * DEVELOPER_PAGE_ENABLED, and 0 if they spell none.
     */
    static int rootWords(List<String> words) {
        for (int count = 1; count <= words.size(); count++) {
            String written = Spellings.uniform(String.join("", words.subList(0, count)));
            if (ROOT_KEYS.stream().map(Spellings::uniform).anyMatch(written::equals)) {
                return count;
            }
        }
        return 0;
    }

    boolean isEmpty() {
        return value.toString().isEmpty();
    }

    InvalidShieldException mistake(Mistake mistake) {
        return new InvalidShieldException(name, origin, mistake);
    }
}
