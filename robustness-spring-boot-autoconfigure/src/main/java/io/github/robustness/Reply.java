package io.github.robustness;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.http.HttpStatusCode;

/**
 * The answer to a failure, while it can still be changed. A callback receives it already filled with the shield's
 * defaults and with the status and headers that the failure declares. Whatever is set last wins. Applications do not
 * implement this interface.
 *
 * <p>A reply has one kind of content: a {@link #body(Object) body}, a {@link #view(String) view}, a {@link
 * #redirect(String) redirect} or a built-in {@link #format(Format) format}. Setting one replaces the others. The title,
 * detail, type, code, input errors and properties are shown by the built-in formats and passed to views. An envelope or
 * a body's template can show the title, detail, code and input errors too.
 *
 * <p>A string is used as it is. A {@link Template} is filled in each time the reply is read or written.
 *
 * <p>A {@code FieldError}, {@code ObjectError} or {@code ConstraintViolation} in a body or a property is written as an
 * {@link InputError}, so that the rejected value is not sent.
 */
public interface Reply {

    /** Returns the reply's status as it stands now. */
    int status();

    /** Sets the status, from 200 to 599. */
    Reply status(int status);

    /** Sets the status. */
    Reply status(HttpStatusCode status);

    /**
     * Sets the status from a template, which is read at once. It may give a number, an {@code HttpStatusCode} or a name
     * such as {@code NOT_FOUND}. If it gives anything else, or a number outside 200 to 599, the status stays as it is
     * and a warning is logged, once for each rule.
     */
    default Reply status(Template status) {
        throw new UnsupportedOperationException("status");
    }

    /** Returns the status that {@link #sendStatus(int)} has set, or null if {@link #status()} itself is sent. */
    default @Nullable Integer sendStatus() {
        return null;
    }

    /**
     * Sets the status that goes on the wire with a body for programs, for an API that answers every error with 200.
     * Pages and redirects ignore it. {@link #status()} stays the real status, which the body, the log level, the
     * counter, {@link Outcome#status()} and error trackers go by.
     *
     * @param status from 200 to 599, but not 204, 205 or a 3xx
     */
    default Reply sendStatus(int status) {
        throw new UnsupportedOperationException("sendStatus");
    }

    /** Returns the first value that this reply has for the header, or null. */
    @Nullable
    String header(String name);

    /** Sets a header. Line breaks and characters outside ASCII are percent-encoded. */
    Reply header(String name, String value);

    /** Sets a header from a template. */
    Reply header(String name, Template value);

    /** Adds one more value to a header. */
    Reply addHeader(String name, String value);

    /** Removes a header that the shield's defaults, the failure or a rule gave this reply. */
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

    /** Returns the title. If none was set or declared, it is the status's reason phrase. */
    String title();

    /** Sets a short summary of the kind of problem. */
    Reply title(String title);

    /** Sets the title from a template. */
    Reply title(Template title);

    /**
     * Returns the detail. If none was set, it is what a 4xx {@code ErrorResponse} or {@code @ResponseStatus} says, or
     * null.
     */
    @Nullable
    String detail();

    /** Sets the explanation that the client reads. */
    Reply detail(String detail);

    /** Sets the detail from a template. */
    Reply detail(Template detail);

    /**
     * Takes the detail from the application's {@code MessageSource}, in the request's locale. If there is no message
     * for the code, {@link #detail()} stays as it is. The message is looked up when the rule has finished, and may hold
     * placeholders as a {@link Template} does.
     */
    default Reply detailCode(String code) {
        throw new UnsupportedOperationException("detailCode");
    }

    /** Like {@link #detailCode(String)}, with a template for the code, such as {@code error.{code}}. */
    default Reply detailCode(Template code) {
        throw new UnsupportedOperationException("detailCode");
    }

    /**
     * Sets the arguments <code>{0}</code>, <code>{1}</code> and so on for the message of {@link #detailCode(String)}. A
     * {@link Template} among them stands for its value, or for all the items of an array or a collection.
     */
    default Reply detailArguments(@Nullable Object... arguments) {
        throw new UnsupportedOperationException("detailArguments");
    }

    /** Returns the problem's type, which is {@code about:blank} if none was set or declared. */
    String type();

    /** Sets the URI that names the kind of problem. */
    Reply type(String type);

    /** Returns the code, or null. */
    @Nullable
    String code();

    /** Sets a code for programs to act on, such as {@code OUT_OF_STOCK}. */
    Reply code(String code);

    /** Sets the code from a template. If the template comes out empty, the reply has no code of its own. */
    default Reply code(Template code) {
        throw new UnsupportedOperationException("code");
    }

    /**
     * Returns what the caller has to change, as the {@code errors} of a problem would list it. The list is never null,
     * cannot be changed, and has at most 100 items. Unless {@link #errors(List)} was called, it is empty for any status
     * but a 4xx.
     */
    default List<InputError> errors() {
        return List.of();
    }

    /** Sets the input errors, in place of those that were found. Only the first 100 are kept. */
    default Reply errors(List<InputError> errors) {
        return property("errors", errors);
    }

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
     * Declines the failure and discards this reply. The next matching rule is tried, then the catch-all, and then the
     * next shield outside.
     */
    void pass();
}
