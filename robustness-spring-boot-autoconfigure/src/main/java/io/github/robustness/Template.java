package io.github.robustness;

import io.github.robustness.internal.render.template.ParsedTemplate;

/**
 * Text with placeholders, as it is written in YAML.
 *
 * <ul>
 *   <li>The failure: {@code {message}}, which may hold a secret, {@code {id}}, {@code {traceId}}, {@code {timestamp}},
 *       {@code {exception}} for its simple class name, and {@code {mdc.tenant}} for an entry of its MDC.
 *   <li>The exception's getters: {@code {exception.limit}}, or a chain such as {@code {exception.error.number}}. A null
 *       on the way gives null.
 *   <li>The request: {@code {method}}, {@code {path}} and {@code {header.X-Request-Id}}. A header that holds
 *       credentials is refused.
 *   <li>The reply: {@code {status}}, {@code {reason}}, {@code {code}}, {@code {title}} and {@code {detail}}.
 *   <li>The input errors: {@code {errors}} as a list, {@code {errors.first}} for the first message,
 *       {@code {errors.text}} for all of them on one line, and {@code {errors.byField}} for the messages by field.
 *   <li>Alternatives: {@code {errors.first|detail|title}} is the first value that is neither null nor empty.
 * </ul>
 *
 * <p>Other braces are literal, and {@code {{message}}} writes {@code {message}}. A {@link Reply} escapes each value for
 * the place where it lands. In JSON, a placeholder outside quotes becomes a whole JSON value.
 *
 * <p>A template is immutable. Keep it in a constant, so that a mistake in it shows at start-up. Applications do not
 * implement this interface.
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
