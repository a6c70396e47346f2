package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Computed;
import io.github.robustness.internal.definition.Mistake;
import io.github.robustness.internal.definition.ReadableTemplate;
import io.github.robustness.internal.engine.ShieldReply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * The only implementation of {@link Template}.
 *
 * @param literals the text before, between and after the placeholders
 */
public record ParsedTemplate(List<String> literals, List<Placeholder> placeholders)
        implements ReadableTemplate, Computed {

    private static final String NAME = "[A-Za-z][\\w.-]*+(?:\\|[A-Za-z][\\w.-]*+)*+";
    private static final Pattern BRACED = Pattern.compile("\\{\\{(?<escaped>" + NAME + ")}}|\\{(?<name>" + NAME + ")}");
    private static final List<String> NO_TEXT_AROUND = List.of("", "");

    /** Parses a template, and throws a {@link Mistake} if a placeholder does not exist for this type of exception. */
    public static ParsedTemplate parse(String text, Class<? extends Throwable> type) {
        return split(text, name -> Placeholder.named(name, type), escaped -> !Placeholder.isChoiceOfWords(escaped));
    }

    /** Parses a translation, which cannot be checked at start-up. Braces that hold no placeholder stay as they are. */
    public static ParsedTemplate parseLeniently(String text, Class<? extends Throwable> type) {
        return split(
                text,
                name -> {
                    try {
                        return Placeholder.named(name, type);
                    } catch (Mistake e) {
                        return null;
                    }
                },
                ValueSources::exists);
    }

    /**
     * Splits the text at its placeholders.
     *
     * @param placeholderNamed returns null for a name whose braces are literal text
     * @param isEscape says whether double braces around a name stand for single ones
     */
    private static ParsedTemplate split(
            String text, Function<String, @Nullable Placeholder> placeholderNamed, Predicate<String> isEscape) {
        List<String> literals = new ArrayList<>();
        List<Placeholder> placeholders = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        Matcher braced = BRACED.matcher(text);
        int from = 0;
        while (braced.find()) {
            literal.append(text, from, braced.start());
            from = braced.end();
            String escaped = braced.group("escaped");
            String name = braced.group("name");
            Placeholder placeholder =
                    name == null || Placeholder.isChoiceOfWords(name) ? null : placeholderNamed.apply(name);
            if (placeholder != null) {
                placeholders.add(placeholder);
                literals.add(literal.toString());
                literal.setLength(0);
            } else if (escaped != null && isEscape.test(escaped)) {
                literal.append('{').append(escaped).append('}');
            } else {
                literal.append(braced.group());
            }
        }
        literals.add(literal.append(text, from, text.length()).toString());
        return new ParsedTemplate(List.copyOf(literals), List.copyOf(placeholders));
    }

    /** Returns whether a template's text has a placeholder with this name, alone or among alternatives. */
    public static boolean mentions(String text, String name) {
        return BRACED.matcher(text)
                .results()
                .map(braced -> braced.group(2))
                .anyMatch(found -> found != null && List.of(found.split("\\|")).contains(name));
    }

    /** Takes a text of a reply, which is either a template or a literal String. */
    public static ParsedTemplate from(Object text) {
        return text instanceof String literal ? new ParsedTemplate(List.of(literal), List.of()) : (ParsedTemplate) text;
    }

    /** Returns whether the template is one placeholder and nothing else. */
    public boolean isWholePlaceholder() {
        return literals.equals(NO_TEXT_AROUND);
    }

    @Override
    public String expand(Failure<?> failure, Reply reply) {
        return expand(failure, reply, Escape.NONE);
    }

    public String expand(Failure<?> failure, Reply reply, Escape escape) {
        if (placeholders.isEmpty()) {
            return literals.get(0);
        }
        StringBuilder out = new StringBuilder(128).append(literals.get(0));
        for (int i = 0; i < placeholders.size(); i++) {
            Placeholder placeholder = placeholders.get(i);
            String value = escape.apply(literals.get(i), placeholder.name(), placeholder.read(failure, reply));
            out.append(value).append(literals.get(i + 1));
        }
        return out.toString();
    }

    @Override
    public @Nullable Object rawValue(Failure<?> failure, Reply reply) {
        if (!isWholePlaceholder()) {
            return expand(failure, reply);
        }
        Object value = placeholders.get(0).read(failure, reply);
        return value instanceof CharSequence || value instanceof ReplyCode ? Placeholder.text(value) : value;
    }

    /**
     * Returns the value for a property of the problem body. How large one of the application's own objects is shows
     * only when it is written, so it is written once on trial.
     */
    @Override
    public @Nullable Object value(Failure<?> failure, Reply reply) {
        Object value = rawValue(failure, reply);
        boolean tooLarge = value != null
                && !BeanUtils.isSimpleValueType(value.getClass())
                && reply instanceof ShieldReply ours
                && ours.services().isTooLargeAsJson(value);
        return tooLarge ? ValueCutter.ELLIPSIS : value;
    }

    /** Returns the template for a message to a developer. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < placeholders.size(); i++) {
            text.append('{').append(placeholders.get(i).name()).append('}').append(literals.get(i + 1));
        }
        return text.toString();
    }
}
