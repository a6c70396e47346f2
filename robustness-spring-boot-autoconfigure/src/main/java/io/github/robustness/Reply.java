package io.github.robustness;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpStatusCode;

/**
 * The answer to a failure, while it can still be changed. It arrives filled with the shield's defaults and what the
 * failure declares; whatever is set last stands. Applications do not implement this interface.
 *
 * <p>A reply has one kind of content: a {@link #body(Object) body}, a {@link #view(String) view}, a
 * {@link #redirect(String) redirect} or a built-in {@link #format(Format) format}. Setting one replaces the others.
 * Title, detail, type, code and properties are shown by the formats and given to views.
 *
 * <p>Strings are literal. A {@link Template} is filled in when the reply is read or written.
 */
public interface Reply {

    /** Returns the status that would be sent now. */
    int status();

    /** Sets the status, from 200 to 599. */
    Reply status(int status);

    /** Sets the status. */
    Reply status(HttpStatusCode status);

    /** Returns the first value that this reply has for the header, or null. */
    @Nullable
    String header(String name);

    /** Sets a header. Line breaks and characters outside ASCII are percent-encoded. */
    Reply header(String name, String value);

    /** Sets a header from a template. */
    Reply header(String name, Template value);

    /** Adds one more value to a header. */
    Reply addHeader(String name, String value);

    /** Takes back a header that the shield's defaults, the failure or a rule gave this reply. */
    Reply removeHeader(String name);

    /** Returns the content type that was set, or null if the content will choose it. */
    @Nullable
    String contentType();

    /**
     * Sets the content type. It decides how a template's values are escaped, and which format {@link Format#AUTO}
     * takes. Text is written in UTF-8 unless the type names a charset.
     */
    Reply contentType(String contentType);

    /** Returns the built-in format, which applies when there is no body, view or redirect. */
    Format format();

    /** Answers in a built-in format. */
    Reply format(Format format);

    /** Returns the body as it was set, or null. */
    @Nullable
    Object body();

    /**
     * Answers with this body. A {@code String} is sent as it is, without escaping, and a {@link Template} with its
     * values escaped for the content type; both default to {@code text/plain}. A {@code byte[]} defaults to
     * {@code application/octet-stream}. Anything else goes to the application's message converters, as JSON by default.
     */
    Reply body(Object body);

    /** Returns the view's name, or null. */
    @Nullable
    String view();

    /** Answers with the application's template, or static {@code .html} file, of this name. */
    Reply view(String name);

    /** Returns the redirect's target, or null. */
    @Nullable
    String redirect();

    /**
     * Redirects to a path within the application or to an absolute URL, with 303 unless the status is another 3xx. A
     * redirect that would repeat the request is not sent; the built-in format answers instead.
     */
    Reply redirect(String target);

    /** Redirects to a template's target. Its values are percent-encoded and cannot stand in the host. */
    Reply redirect(Template target);

    /** Returns the title; without one, the status's reason phrase. */
    String title();

    /** Sets a short summary of the kind of problem. */
    Reply title(String title);

    /** Sets the title from a template. */
    Reply title(Template title);

    /** Returns the detail; without one, what a 4xx {@code ErrorResponse} or {@code @ResponseStatus} says, or null. */
    @Nullable
    String detail();

    /** Sets the explanation that the client reads. */
    Reply detail(String detail);

    /** Sets the detail from a template. */
    Reply detail(Template detail);

    /** Returns the problem's type; {@code about:blank} if it has none. */
    String type();

    /** Sets the URI that names the kind of problem. */
    Reply type(String type);

    /** Returns the code, or null. */
    @Nullable
    String code();

    /** Sets a code for programs to act on, such as {@code OUT_OF_STOCK}. */
    Reply code(String code);

    /** Returns a copy of the properties, with templates filled in. */
    Map<String, @Nullable Object> properties();

    /**
     * Adds a member to the problem body. A {@link Template} that is one whole placeholder keeps its value's JSON type.
     *
     * @param name anything but {@code type}, {@code title}, {@code status}, {@code detail}, {@code instance},
     *     {@code id} and {@code code}
     */
    Reply property(String name, @Nullable Object value);

    /** Returns the log level that was set, or null if the status will choose it. */
    @Nullable
    LogLevel logLevel();

    /** Sets the level of this failure's log line. */
    Reply logLevel(LogLevel level);

    /**
     * Declines the failure and discards this reply. The next nearest rule is tried, then the catch-all, then the shield
     * outside.
     */
    void pass();
}
