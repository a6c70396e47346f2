package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import io.github.robustness.Format;
import io.github.robustness.internal.definition.Checks;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * A reply's content and its content type. The content is a body, a view, a redirect or a format, and setting one
 * replaces the others.
 */
final class ReplyContent {
    private final Failure<?> failure;
    private Format format = Format.AUTO;
    private @Nullable Object body;
    private @Nullable Function<Failure<?>, ?> bodyFunction;
    private @Nullable String view;
    private @Nullable Object redirect;
    private @Nullable MediaType type;
    private @Nullable Function<Failure<?>, String> typeFunction;
    private boolean typeIsDefault;

    ReplyContent(Failure<?> failure) {
        this.failure = failure;
    }

    /** Returns the built-in format that goes with a media type. */
    static Format formatFor(MediaType type) {
        String subtype = type.getSubtype();
        if (subtype.equals("json") || subtype.endsWith("+json")) {
            return Format.PROBLEM;
        }
        return subtype.equals("html") || subtype.equals("xhtml+xml") ? Format.HTML : Format.TEXT;
    }

    /** Notes that the content type which has been set so far, if any, is the shield's default. */
    void endDefaults() {
        typeIsDefault = true;
    }

    @Nullable
    MediaType type() {
        if (typeFunction != null) {
            type = Checks.mediaType(typeFunction.apply(failure));
            typeFunction = null;
        }
        return type;
    }

    void type(String contentType) {
        type = Checks.mediaType(contentType);
        typeFunction = null;
        typeIsDefault = false;
    }

    void typeWhenNeeded(Function<Failure<?>, String> function) {
        typeFunction = function;
    }

    void removeType() {
        type = null;
        typeFunction = null;
    }

    /**
     * Drops the shield's default content type if it does not fit the format. Otherwise a rule's page could be labelled
     * as JSON.
     */
    private void dropDefaultTypeUnless(Format fitting) {
        MediaType inherited = typeIsDefault ? type() : null;
        if (inherited != null && formatFor(inherited) != fitting) {
            type = null;
        }
    }

    private void clear() {
        body = null;
        bodyFunction = null;
        view = null;
        redirect = null;
    }

    Format format() {
        return format;
    }

    void format(Format format) {
        clear();
        dropDefaultTypeUnless(format);
        this.format = Objects.requireNonNull(format, "format");
    }

    @Nullable
    Object body() {
        if (bodyFunction != null) {
            body = bodyFunction.apply(failure);
            bodyFunction = null;
        }
        return body;
    }

    void body(Object body) {
        clear();
        this.body = body;
    }

    void bodyWhenNeeded(Function<Failure<?>, ?> function) {
        clear();
        bodyFunction = function;
    }

    @Nullable
    String view() {
        return view;
    }

    void view(String name) {
        clear();
        dropDefaultTypeUnless(Format.HTML);
        view = name;
    }

    /** Returns a String, a template or null. */
    @Nullable
    Object redirect() {
        return redirect;
    }

    void redirect(Object target) {
        clear();
        redirect = target;
    }

    void cancelRedirect() {
        redirect = null;
    }
}
