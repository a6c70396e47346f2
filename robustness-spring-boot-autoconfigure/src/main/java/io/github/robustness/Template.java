package io.github.robustness;

import io.github.robustness.internal.render.template.ParsedTemplate;

/**
 * Text with placeholders, as written in YAML: {@code {message}}, {@code {status}}, {@code {reason}}, {@code {code}},
 * {@code {id}}, {@code {traceId}}, {@code {method}}, {@code {path}}, {@code {timestamp}}, {@code {exception}} and
 * {@code {exception.property}}.
 *
 * <p>Other braces are literal, and {@code {{message}}} writes {@code {message}}. A {@link Reply} escapes each value for
 * where it lands. A template is immutable: keep it in a constant, and a mistake in it shows at start-up. Applications
 * do not implement this interface.
 */
public interface Template {

    /**
     * Parses a template for any exception.
     *
     * @throws IllegalArgumentException if a placeholder is unknown
     */
    static Template of(String text) {
        return of(text, Throwable.class);
    }

    /**
     * Parses a template whose {@code {exception.property}} placeholders read public getters of this type.
     *
     * @throws IllegalArgumentException if a placeholder or property is unknown
     */
    static Template of(String text, Class<? extends Throwable> type) {
        return ParsedTemplate.parse(text, type);
    }

    /** Returns the text with its placeholders filled in and <em>not</em> escaped. */
    String expand(Failure<?> failure, Reply reply);
}
