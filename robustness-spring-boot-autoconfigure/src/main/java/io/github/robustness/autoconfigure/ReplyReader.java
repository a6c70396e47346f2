package io.github.robustness.autoconfigure;

import io.github.robustness.ReplyCallback;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.definition.Computed;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.definition.ReplyConstants;
import io.github.robustness.internal.definition.ReplyConstants.Constant;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Checks the reply keys of one shield or rule, and turns them into the calls that Java code would make on a reply. */
final class ReplyReader {

    private final Settings settings;
    private final String section;
    private final RobustnessProperties.ReplyKeys keys;
    private final Class<? extends Throwable> exceptionType;
    private final List<Constant> constants = new ArrayList<>();

    private ReplyReader(
            Settings settings,
            String section,
            RobustnessProperties.ReplyKeys keys,
            Class<? extends Throwable> exceptionType) {
        this.settings = settings;
        this.section = section;
        this.keys = keys;
        this.exceptionType = exceptionType;
    }

    /**
     * Returns the callback that sets what the keys say.
     *
     * @param section the property name of the shield or the rule, for messages
     * @param exceptionType the type whose getters the templates may read
     */
    static ReplyCallback<Throwable> read(
            Settings settings,
            String section,
            RobustnessProperties.ReplyKeys keys,
            Class<? extends Throwable> exceptionType) {
        ReplyReader reader = new ReplyReader(settings, section, keys, exceptionType);
        reader.readSingleValues();
        reader.readHeaders();
        reader.readProperties();
        reader.refuseContradictions();
        return new ReplyConstants(List.copyOf(reader.constants));
    }

    private void readSingleValues() {
        read(ReplyConstants.Key.STATUS, keys.status(), this::status);
        read(ReplyConstants.Key.SEND_STATUS, keys.sendStatus(), text -> Checks.sendStatus(Spellings.status(text)));
        read(ReplyConstants.Key.FORMAT, keys.format(), Spellings::format);
        read(ReplyConstants.Key.BODY, keys.body(), this::template);
        read(ReplyConstants.Key.VIEW, keys.view(), this::withoutPlaceholders);
        read(ReplyConstants.Key.REDIRECT, keys.redirect(), this::redirect);
        read(
                ReplyConstants.Key.CONTENT_TYPE,
                keys.contentType(),
                text -> Checks.mediaType(text).toString());
        read(ReplyConstants.Key.TITLE, keys.title(), this::template);
        read(ReplyConstants.Key.DETAIL, keys.detail(), this::template);
        read(ReplyConstants.Key.DETAIL_CODE, keys.detailCode(), this::template);
        read(ReplyConstants.Key.DETAIL_ARGUMENTS, keys.detailArguments(), this::detailArguments);
        read(ReplyConstants.Key.TYPE, keys.type(), Checks::problemType);
        read(ReplyConstants.Key.CODE, keys.code(), this::code);
        read(ReplyConstants.Key.LOG_LEVEL, keys.logLevel(), Spellings::level);
    }

    private void read(ReplyConstants.Key key, @Nullable String text, Function<String, Object> parser) {
        if (text != null) {
            String name = section + "." + key.name().toLowerCase(Locale.ROOT).replace('_', '-');
            constants.add(new Constant(key, "", settings.read(name, () -> parser.apply(text))));
        }
    }

    /** If two sources spell one header differently, the source of higher precedence comes first and wins. */
    private void readHeaders() {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        keys.headers().forEach((name, text) -> {
            if (seen.add(name)) {
                Template value = settings.read(section + ".headers[" + name + "]", () -> header(name, text));
                constants.add(new Constant(ReplyConstants.Key.HEADER, name, value));
            }
        });
    }

    private void readProperties() {
        keys.properties().forEach((name, written) -> {
            Object value = settings.read(section + ".properties[" + name + "]", () -> {
                Checks.propertyName(name);
                return property(written);
            });
            constants.add(new Constant(ReplyConstants.Key.PROPERTY, name, value));
        });
    }

    private ParsedTemplate template(String text) {
        return ParsedTemplate.parse(text, exceptionType);
    }

    /** Returns an Integer for a fixed status, and otherwise a template. */
    private Object status(String text) {
        ParsedTemplate template = template(text);
        return template.placeholders().isEmpty() ? Spellings.status(text) : template;
    }

    /** Returns a String for a fixed code, and otherwise a template. */
    private Object code(String text) {
        ParsedTemplate template = template(text);
        return template.placeholders().isEmpty() ? text : template;
    }

    private Template detailArguments(String text) {
        ParsedTemplate template = template(text);
        if (template.placeholders().size() > 1) {
            throw new Mistake(
                    "'detail-arguments' names one array, collection or value, and this has several placeholders.",
                    "Name a getter that returns all the arguments, or write the placeholders in the message itself.");
        }
        return template;
    }

    private String withoutPlaceholders(String text) {
        if (!template(text).placeholders().isEmpty()) {
            throw new Mistake(
                    "This key takes no placeholders.", "Write a fixed value, or compute it in a ShieldCustomizer.");
        }
        return text;
    }

    private Template redirect(String text) {
        ParsedTemplate target = template(text);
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

    /** Text becomes a template, at any depth. Boot's binder gives a nested list as a map whose keys are its indexes. */
    private Object property(Object written) {
        if (!(written instanceof Map<?, ?> nested)) {
            return written instanceof CharSequence text ? template(text.toString()) : written;
        }
        Map<String, Object> members = new LinkedHashMap<>();
        nested.forEach((name, member) -> members.put(name.toString(), property(member)));
        boolean isList = IntStream.range(0, members.size()).allMatch(i -> members.containsKey(String.valueOf(i)));
        return (Computed) (failure, reply) -> {
            Map<String, @Nullable Object> values =
                    isList ? new TreeMap<>(Comparator.comparingInt(Integer::parseInt)) : new LinkedHashMap<>();
            members.forEach((name, member) ->
                    values.put(name, member instanceof Computed it ? it.value(failure, reply) : member));
            return isList ? new ArrayList<>(values.values()) : values;
        };
    }

    private void refuseContradictions() {
        List<String> content = keys.contentKeys();
        if (content.size() > 1) {
            throw mistake(
                    content.get(1),
                    "'" + content.get(0) + "' and '" + content.get(1) + "' cannot both be the answer.",
                    "Keep only one of body, view, redirect and format.");
        }
        Integer status = fixedStatus();
        if (keys.redirect() != null) {
            refuseBesideRedirect(status);
        }
        if (status != null && Checks.isBodiless(status) && !content.isEmpty()) {
            throw mistake(content.get(0), "A " + status + " has no body.", "Remove this key, or change the status.");
        }
    }

    private void refuseBesideRedirect(@Nullable Integer status) {
        if (status != null && (status / 100 != 3 || status == 304)) {
            throw mistake(
                    "status",
                    "A redirect cannot have the status " + status + ".",
                    "Remove it for 303, or use 302, 307 or 308.");
        }
        if (keys.contentType() != null) {
            throw mistake("content-type", "A redirect has no body.", "Remove 'content-type'.");
        }
    }

    private @Nullable Integer fixedStatus() {
        String text = keys.status();
        return text != null && status(text) instanceof Integer fixed ? fixed : null;
    }

    private InvalidShieldException mistake(String key, String problem, String remedy) {
        return settings.mistake(section + "." + key, new Mistake(problem, remedy));
    }
}
