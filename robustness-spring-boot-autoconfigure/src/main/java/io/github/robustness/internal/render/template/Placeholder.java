package io.github.robustness.internal.render.template;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.internal.engine.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/**
 * One {@code {name}} or {@code {a|b|c}} in a template.
 *
 * @param name the text between the braces
 */
public record Placeholder(String name, List<ValueSource> alternatives) {

    /**
     * The placeholders whose names are taken for a slip where they appear in a Spring placeholder or as a YAML key.
     * Others are left out because applications have properties and JSON members called {@code title} or {@code errors}.
     */
    private static final Set<String> RESERVED =
            Set.of("message", "status", "reason", "code", "id", "traceId", "method", "path", "timestamp", "exception");

    /** Returns whether configuration that has this name outside a template most likely meant the placeholder. */
    public static boolean isName(String name) {
        return RESERVED.contains(name) || name.startsWith(GetterChain.PREFIX);
    }

    /**
     * Returns whether the text between two braces is a choice of plain words, such as {@code yes|no}, and so is
     * literal.
     */
    static boolean isChoiceOfWords(String name) {
        return name.contains("|") && alternativesIn(name).noneMatch(ValueSources::exists);
    }

    static Placeholder named(String name, Class<? extends Throwable> exceptionType) {
        return new Placeholder(
                name,
                alternativesIn(name)
                        .map(it -> ValueSources.named(it, exceptionType))
                        .toList());
    }

    private static Stream<String> alternativesIn(String name) {
        return Stream.of(name.split("\\|", -1));
    }

    /** Returns the first value that is neither null nor empty. If there is none, it returns the last value. */
    @Nullable
    Object read(Failure<?> failure, Reply reply) {
        Object value = null;
        for (int i = 0; i < alternatives.size() && ObjectUtils.isEmpty(value); i++) {
            value = alternatives.get(i).reader().apply(failure, reply);
        }
        return value;
    }

    /** Returns the value as text. It is empty for null, and never longer than the limit for a value in a body. */
    public static String text(@Nullable Object value) {
        Object shown = value != null && value.getClass().isArray() ? ValueCutter.itemsOf(value) : value;
        String text = shown == null ? null : shown.toString();
        return text == null ? "" : Text.cut(text, Text.BODY_LIMIT);
    }
}
