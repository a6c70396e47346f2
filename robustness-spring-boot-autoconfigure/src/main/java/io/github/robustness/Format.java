package io.github.robustness;

/** The built-in formats, for a reply that has no body, view or redirect of its own. */
public enum Format {
    /**
     * Follows the reply's content type if it has one, else the {@code Accept} header: JSON, XML, HTML or text. A client
     * that takes anything gets the shield's {@linkplain Shield.Builder#fallbackFormat fallback format}.
     */
    AUTO,
    /** RFC 9457 {@code application/problem+json}. */
    PROBLEM,
    /**
     * The application's {@code ErrorPage}, the view of its {@code ErrorViewResolver}, or its {@code error/404},
     * {@code error/4xx} or {@code error} page; else a built-in one.
     */
    HTML,
    /** The detail as plain text; without one, an apology for a 5xx and the reason phrase for the rest. */
    TEXT,
    /**
     * What Boot's {@code /error} would have sent: the application's {@code ErrorAttributes}, as JSON or as the model of
     * its page.
     */
    BOOT
}
