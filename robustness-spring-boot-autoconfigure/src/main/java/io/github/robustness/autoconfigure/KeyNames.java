package io.github.robustness.autoconfigure;

import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.render.template.Placeholder;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;

/**
 * Translates a setting's name, in any spelling, to the canonical name that Boot's binder binds to {@link
 * RobustnessProperties}. It throws for an unknown or misplaced key, which the binder would silently skip.
 *
 * <p>The methods walk down the name's elements. In each, {@code at} is the index of the first element not yet read.
 */
final class KeyNames {

    private static final Pattern SPRING_PLACEHOLDER = Pattern.compile("\\$\\{([\\w.]+)}");
    private static final Set<String> FREE_TEXT = Set.of(
            "title", "detail", "body", "code", "view", "redirect", "envelope", "detail-code", "detail-arguments");

    private final Setting setting;
    private final List<String> path;

    private KeyNames(Setting setting) {
        this.setting = setting;
        this.path = setting.path();
    }

    /**
     * Returns the canonical name, or null for a setting that only opens an empty section.
     *
     * @param shieldNames how each shield is spelled, by its uniform name
     */
    static @Nullable String of(Setting setting, Map<String, String> shieldNames) {
        try {
            return new KeyNames(setting).root(shieldNames);
        } catch (Mistake mistake) {
            throw setting.mistake(mistake);
        }
    }

    static String shield(String name) {
        return "robustness.shields[" + name + "]";
    }

    private @Nullable String root(Map<String, String> shieldNames) {
        int words = setting.fromEnvironment() ? Setting.rootWords(path) : 1;
        return switch (Spellings.uniform(String.join("", path.subList(0, words)))) {
            case "enabled" -> scalar("robustness.enabled", "enabled", 1);
            case "holddownloadclose" -> scalar("robustness.hold-download-close", "hold-download-close", words);
            case "handledexceptions" -> scalar("robustness.handled-exceptions", "handled-exceptions", words);
            case "catchcontainererrors" -> scalar("robustness.catch-container-errors", "catch-container-errors", words);
            case "developerpage" -> section("robustness.developer-page", RobustnessProperties.SwitchKeys.class, words);
            case "openapi" -> section("robustness.openapi", RobustnessProperties.SwitchKeys.class, words);
            case "log" -> section("robustness.log", RobustnessProperties.LogKeys.class, 1);
            case "shields" ->
                path.size() == 1
                        ? emptySection()
                        : section(
                                shield(shieldNames.getOrDefault(Spellings.uniform(path.get(1)), "")),
                                RobustnessProperties.ShieldKeys.class,
                                2);
            default -> throw unknown(0, Setting.ROOT_KEYS);
        };
    }

    private @Nullable String emptySection() {
        if (!setting.isEmpty()) {
            throw new Mistake(
                    "This takes keys of its own, not the value '" + setting.value() + "'.",
                    "Put the keys under it, indented, each with a space after its colon.");
        }
        return null;
    }

    private @Nullable String section(String name, Class<?> keys, int at) {
        if (at == path.size()) {
            return emptySection();
        }
        // In an environment variable one key spans several elements, as CATCH_ALL does. The longest match is tried
        // first,
        // so that ENSURE_ON_FAILURE is not read as ENSURE.
        for (int end = setting.fromEnvironment() ? path.size() : at + 1; end > at; end--) {
            String written = Spellings.uniform(String.join("", path.subList(at, end)));
            for (RecordComponent component : keys.getRecordComponents()) {
                if (component.getName().equalsIgnoreCase(written)) {
                    return key(name, component, end);
                }
            }
        }
        throw unknown(at, keysOf(keys));
    }

    static List<String> keysOf(Class<?> keys) {
        return Stream.of(keys.getRecordComponents()).map(KeyNames::keyOf).toList();
    }

    private static String keyOf(RecordComponent component) {
        return DataObjectPropertyName.toDashedForm(component.getName());
    }

    private @Nullable String key(String section, RecordComponent component, int at) {
        String key = keyOf(component);
        String name = section + "." + key;
        if (key.equals("rescue")) {
            return rules(name, at);
        }
        if (component.getType() == Map.class) {
            return at == path.size() ? emptySection() : entry(name, key, path.subList(at, path.size()));
        }
        if (component.getType() == List.class) {
            return isIndex(at)
                    ? scalar(name + "[" + path.get(at) + "]", key, at + 1)
                    : at == path.size() ? name : scalar(name, key, at);
        }
        return scalar(name, key, at);
    }

    /** Reads {@code rescue}, which also takes a single rule in place of a list, and a class name in place of a rule. */
    private @Nullable String rules(String name, int at) {
        if (at == path.size() && setting.isEmpty()) {
            return name;
        }
        String rule = name + "[" + (isIndex(at) ? path.get(at) : "0") + "]";
        int next = isIndex(at) ? at + 1 : at;
        return next == path.size() ? rule + ".exception" : section(rule, RobustnessProperties.RuleKeys.class, next);
    }

    /** Reads an entry of a map, such as {@code headers}. YAML turns an unquoted {@code {message}} into such an entry. */
    private String entry(String name, String key, List<String> rest) {
        for (int i = 1; i < rest.size() && setting.isEmpty(); i++) {
            if (Placeholder.isName(String.join(".", rest.subList(i, rest.size())))) {
                throw unquoted(String.join(".", rest.subList(0, i)));
            }
        }
        refuseSpringPlaceholder();
        if (key.equals("properties")) {
            return name + "[" + String.join("][", rest) + "]";
        }
        if (rest.size() > 1 && (isIndex(path.size() - 1) || setting.isEmpty())) {
            throw unquoted(rest.get(0));
        }
        return name + "[" + String.join(setting.fromEnvironment() ? "-" : ".", rest) + "]";
    }

    private String scalar(String name, String key, int at) {
        if (at < path.size()) {
            throw unquoted(key);
        }
        if (setting.isEmpty() && !List.of("title", "detail", "body", "code").contains(key)) {
            throw new Mistake("'" + key + "' has no value.", "Give it one, or remove the key.");
        }
        if (FREE_TEXT.contains(key) && setting.value() instanceof Boolean) {
            throw new Mistake("YAML reads this word as " + setting.value() + ".", "Put it in quotes.");
        }
        refuseSpringPlaceholder();
        return name;
    }

    /** Refuses {@code ${path}} where {@code {path}} was meant, since Spring would fill it from the PATH variable. */
    private void refuseSpringPlaceholder() {
        Matcher placeholder = SPRING_PLACEHOLDER.matcher(setting.value().toString());
        while (placeholder.find()) {
            String name = placeholder.group(1);
            if (Placeholder.isName(name)) {
                throw new Mistake(
                        "${" + name + "} asks Spring for a property of that name.",
                        "Write {" + name + "} without the $. For a dollar sign before it, write ${dollar:$}{" + name
                                + "}.");
            }
        }
    }

    private boolean isIndex(int at) {
        return at < path.size() && path.get(at).matches("[0-9]{1,9}");
    }

    private static Mistake unquoted(String key) {
        return new Mistake(
                "'" + key + "' takes one value, but was given keys or a list. YAML reads an unquoted { or [ that way.",
                "Put the value in quotes, as in " + key + ": \"{message}\".");
    }

    private Mistake unknown(int at, List<String> known) {
        String written = path.get(at);
        if (written.equals("true") || written.equals("on")) {
            return new Mistake(
                    "There is no key 'on', which YAML reads as 'true'.",
                    "Name the class under 'exception', in a rule under 'rescue'.");
        }
        String hint = setting.fromEnvironment() ? " In a variable, write a shield's name without '_' or '-'." : "";
        return new Mistake(
                "There is no key '" + written + "' here.",
                "Check its spelling and its indentation. The keys here are " + String.join(", ", known) + "." + hint);
    }
}
