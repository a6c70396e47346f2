package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.Template;
import io.github.robustness.internal.definition.Computed;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Template}.
 *
 * @param literals the text before, between and after the placeholders, so one more than there are of those
 */
public record ParsedTemplate(List<String> literals, List<Placeholder> placeholders) implements Template, Computed {

    private static final Pattern BRACED = Pattern.compile("\\{\\{([A-Za-z][\\w.-]*+)}}|\\{([A-Za-z][\\w.-]*+)}");

    public static ParsedTemplate parse(String text, Class<? extends Throwable> type) {
        List<String> literals = new ArrayList<>();
        List<Placeholder> placeholders = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        Matcher braced = BRACED.matcher(text);
        int from = 0;
        while (braced.find()) {
            literal.append(text, from, braced.start());
            from = braced.end();
            if (braced.group(1) != null) {
                literal.append('{').append(braced.group(1)).append('}');
            } else {
                placeholders.add(Placeholder.named(braced.group(2), type));
                literals.add(literal.toString());
                literal.setLength(0);
            }
        }
        literals.add(literal.append(text, from, text.length()).toString());
        return new ParsedTemplate(List.copyOf(literals), List.copyOf(placeholders));
    }

    /** A reply's text, which is either a template or literal. */
    public static ParsedTemplate from(Object text) {
        return text instanceof String literal ? new ParsedTemplate(List.of(literal), List.of()) : (ParsedTemplate) text;
    }

    @Override
    public String expand(Failure<?> failure, Reply reply) {
        return expand(failure, reply, Escape.NONE);
    }

    public String expand(Failure<?> failure, Reply reply, Escape escape) {
        if (placeholders.isEmpty()) {
            return literals.get(0);
        }
        StringBuilder out = new StringBuilder(literals.get(0));
        for (int i = 0; i < placeholders.size(); i++) {
            Placeholder placeholder = placeholders.get(i);
            String value = escape.apply(literals.get(i), placeholder.name(), placeholder.read(failure, reply));
            out.append(value).append(literals.get(i + 1));
        }
        return out.toString();
    }

    /** As a property: one whole placeholder keeps its value's type. */
    @Override
    public @Nullable Object value(Failure<?> failure, Reply reply) {
        if (!literals.equals(List.of("", ""))) {
            return expand(failure, reply);
        }
        Object value = placeholders.get(0).read(failure, reply);
        return value instanceof CharSequence ? Placeholder.text(value) : value;
    }
}
