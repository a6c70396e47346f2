package io.github.robustness;

/** The built-in formats, for a reply that has no body, view or redirect of its own. */
public enum Format {
    /**
     * Chooses JSON, XML, HTML or text by the reply's content type if it has one, and otherwise by the {@code Accept}
     * header. A client that accepts anything gets the shield's {@linkplain Shield.Builder#fallbackFormat fallback
     * format}.
     */
    AUTO,
    /**
     * An RFC 9457 {@code application/problem+json} body, or the shield's {@linkplain Shield.Builder#envelope(Template)
     * envelope} if it has one.
     */
    PROBLEM,
    /**
     * The application's {@code ErrorPage}, the view of its {@code ErrorViewResolver}, or its {@code error/404}, {@code
     * error/4xx} or {@code error} page. If it has none of these, a built-in page is sent.
     */
    HTML,
    /**
     * The detail as plain text, followed by any input errors. Without a detail, a 5xx gets a fixed apology and any
     * other status gets its reason phrase.
     */
    TEXT,
    /**
     * What Boot's {@code /error} would have sent: the application's {@code ErrorAttributes}, as JSON or as the model of
     * its page.
     */
    BOOT
}
