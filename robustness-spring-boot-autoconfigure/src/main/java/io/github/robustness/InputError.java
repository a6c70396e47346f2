package io.github.robustness;

import io.github.robustness.internal.engine.MapBackedInputError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the caller has to change in a request. It never holds the value that was sent. {@link Reply#errors()}
 * returns a reply's input errors.
 *
 * <p>The application's message converters write an input error as it appears in a problem body, without the members
 * that it lacks:
 *
 * <pre>{@code
 * {"field": "address.zip", "pointer": "#/address/zip", "in": "body", "code": "NotBlank", "message": "must not be blank"}
 * }</pre>
 *
 * <p>An input error is immutable. Applications do not implement this interface.
 */
public interface InputError {

    /**
     * Creates an input error with the code {@code invalid}, for {@link Reply#errors(List)}. Each text is cut to 1,024
     * characters.
     */
    static InputError of(String field, String message) {
        return of(field, "invalid", message);
    }

    /** Creates an input error with a code of your own. Each text is cut to 1,024 characters. */
    static InputError of(String field, String code, String message) {
        return MapBackedInputError.of(field, code, message);
    }

    /**
     * Returns the field's name as the caller wrote it, such as {@code lines[0].quantity}. It is empty if the error is
     * about the whole input.
     */
    String field();

    /** Returns the JSON Pointer to the field as a URI fragment, or null if the field is not in a JSON document. */
    @Nullable
    String pointer();

    /**
     * Returns the part of the request that holds the field, such as {@code body}, {@code query} or {@code header}, or
     * null if that is not known.
     */
    @Nullable
    String in();

    /**
     * Returns a word for programs to act on: a constraint's name such as {@code NotBlank}, or one such as {@code
     * required}.
     */
    String code();

    /** Returns what is wrong, in the caller's language if the application has a translation. */
    String message();

    /**
     * Returns the values that the field accepts if it has a fixed set of them, as an enum does. Otherwise it is empty.
     */
    List<Object> allowed();

    /** Returns the line, counted from 1, at which a malformed document went wrong. It is null for other errors. */
    @Nullable
    Integer line();

    /** Returns the column that goes with {@link #line()}, counted from 1, or null. */
    @Nullable
    Integer column();
}
