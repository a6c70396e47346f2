package io.github.robustness.autoconfigure;

import io.github.robustness.ReplyCallback;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Computed;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.render.header.Redirects;
import io.github.robustness.internal.render.template.ParsedTemplate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Checks the reply keys of one shield or rule, and turns them into the calls that Java code would make. */
final class ReplyReader {

    private final Settings settings;
    private final String at;
    private final RobustnessProperties.ReplyKeys keys;
    private final Class<? extends Throwable> type;
    private final List<ReplyConstants.Constant> constants = new ArrayList<>();

    private ReplyReader(
            Settings settings, String at, RobustnessProperties.ReplyKeys keys, Class<? extends Throwable> type) {
        this.settings = settings;
        this.at = at;
        this.keys = keys;
        this.type = type;
    }

    /** The type is the one whose getters the templates may read. */
    static ReplyCallback<Throwable> read(
            Settings settings, String at, RobustnessProperties.ReplyKeys keys, Class<? extends Throwable> type) {
        ReplyReader reader = new ReplyReader(settings, at, keys, type);
        reader.readAll();
        reader.refuseContradictions();
        return new ReplyConstants(List.copyOf(reader.constants));
    }

    private void readAll() {
        read(ReplyConstants.Key.STATUS, keys.status());
        read(ReplyConstants.Key.FORMAT, keys.format());
        read(ReplyConstants.Key.BODY, keys.body());
        read(ReplyConstants.Key.VIEW, keys.view());
        read(ReplyConstants.Key.REDIRECT, keys.redirect());
        read(ReplyConstants.Key.CONTENT_TYPE, keys.contentType());
        read(ReplyConstants.Key.TITLE, keys.title());
        read(ReplyConstants.Key.DETAIL, keys.detail());
        read(ReplyConstants.Key.TYPE, keys.type());
        read(ReplyConstants.Key.CODE, keys.code());
        read(ReplyConstants.Key.LOG_LEVEL, keys.logLevel());
        // Sources of higher precedence come first.
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        keys.headers().forEach((name, value) -> {
            if (names.add(name)) {
                Template read = settings.read(at + ".headers[" + name + "]", () -> header(name, value));
                constants.add(new ReplyConstants.Constant(ReplyConstants.Key.HEADER, name, read));
            }
        });
        keys.properties().forEach((name, value) -> {
            Object read = settings.read(at + ".properties[" + name + "]", () -> {
                Checks.propertyName(name);
                return property(value);
            });
            constants.add(new ReplyConstants.Constant(ReplyConstants.Key.PROPERTY, name, read));
        });
    }

    private void read(ReplyConstants.Key key, @Nullable String text) {
        if (text != null) {
            String name = at + "." + key.name().toLowerCase(Locale.ROOT).replace('_', '-');
            constants.add(new ReplyConstants.Constant(key, "", settings.read(name, () -> value(key, text))));
        }
    }

    private Object value(ReplyConstants.Key key, String text) {
        return switch (key) {
            case STATUS -> Spellings.status(text);
            case FORMAT -> Spellings.format(text);
            case VIEW, CODE -> literal(text);
            case REDIRECT -> redirect(text);
            case CONTENT_TYPE -> Checks.mediaType(text).toString();
            case TYPE -> Checks.problemType(text);
            case LOG_LEVEL -> Spellings.level(text);
            case BODY, TITLE, DETAIL, HEADER, PROPERTY -> template(text);
        };
    }

    private Template template(String text) {
        return Template.of(text, type);
    }

    private String literal(String text) {
        if (!ParsedTemplate.parse(text, type).placeholders().isEmpty()) {
            throw new Mistake(
                    "This key takes no placeholders.", "Write a fixed value, or compute it in a ShieldCustomizer.");
        }
        return text;
    }

    private Template redirect(String text) {
        ParsedTemplate target = ParsedTemplate.parse(text, type);
        Redirects.check(target);
        return target;
    }

    private Template header(String name, String text) {
        if (Checks.headerName(name).equalsIgnoreCase(HttpHeaders.CONTENT_TYPE)) {
            if (keys.contentType() != null) {
                throw new Mistake("The content type is set twice.", "Keep 'content-type' and remove this header.");
            }
            Checks.mediaType(text);
        }
        return template(text);
    }

    /** The binder gives a nested list as a map from its indexes. */
    private Object property(Object value) {
        if (!(value instanceof Map<?, ?> nested)) {
            return value instanceof CharSequence text ? template(text.toString()) : value;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        nested.forEach((name, member) -> members.put(name.toString(), property(member)));
        boolean list = IntStream.range(0, members.size()).allMatch(i -> members.containsKey(String.valueOf(i)));
        return (Computed) (failure, reply) -> {
            Map<String, @Nullable Object> values =
                    list ? new TreeMap<>(Comparator.comparingInt(Integer::parseInt)) : new LinkedHashMap<>();
            members.forEach((name, member) ->
                    values.put(name, member instanceof Computed it ? it.value(failure, reply) : member));
            return list ? new ArrayList<>(values.values()) : values;
        };
    }

    private void refuseContradictions() {
        List<String> content = contentKeys(keys);
        if (content.size() > 1) {
            throw mistake(
                    content.get(1),
                    "'" + content.get(0) + "' and '" + content.get(1) + "' cannot both be the answer.",
                    "Keep only one of body, view, redirect and format.");
        }
        int status = keys.status() == null ? 0 : Spellings.status(keys.status());
        if (keys.redirect() != null && status != 0 && (status / 100 != 3 || status == 304)) {
            throw mistake(
                    "status",
                    "A redirect cannot have the status " + status + ".",
                    "Remove it for 303, or use 302, 307 or 308.");
        }
        if (keys.redirect() != null && keys.contentType() != null) {
            throw mistake("content-type", "A redirect has no body.", "Remove 'content-type'.");
        }
        if (Checks.isBodiless(status) && !content.isEmpty()) {
            throw mistake(content.get(0), "A " + status + " has no body.", "Remove this key, or change the status.");
        }
    }

    private InvalidShieldException mistake(String key, String problem, String remedy) {
        return settings.mistake(at + "." + key, new Mistake(problem, remedy));
    }

    static List<String> contentKeys(RobustnessProperties.ReplyKeys keys) {
        return present("body", keys.body(), "view", keys.view(), "redirect", keys.redirect(), "format", keys.format());
    }

    /** Of these keys, those that a reply with that content would never show. */
    static List<String> hiddenBy(RobustnessProperties.ReplyKeys content, RobustnessProperties.ReplyKeys keys) {
        return content.body() == null && content.redirect() == null
                ? List.of()
                : present(
                        "title",
                        keys.title(),
                        "detail",
                        keys.detail(),
                        "type",
                        keys.type(),
                        "properties",
                        keys.properties().isEmpty() ? null : keys.properties());
    }

    private static List<String> present(@Nullable Object... keysAndValues) {
        List<String> present = new ArrayList<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            if (keysAndValues[i + 1] != null) {
                present.add(String.valueOf(keysAndValues[i]));
            }
        }
        return present;
    }
}
