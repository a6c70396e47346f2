package io.github.robustness.internal.render.format;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.template.Escape;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The kinds of media type that a client can ask for, each with the built-in format that answers it. */
public enum RequestedFormat {
    ANYTHING(Format.TEXT, 0),
    /** {@code application/*}, which rules out text and pages. */
    ANY_APPLICATION_TYPE(Format.PROBLEM, 1),
    TEXT(Format.TEXT, 2),
    XML(Format.PROBLEM, 2),
    JSON(Format.PROBLEM, 3),
    HTML(Format.HTML, 3);

    private final Format format;
    private final int preference;

    RequestedFormat(Format format, int preference) {
        this.format = format;
        this.preference = preference;
    }

    /** Returns null for a media type that no built-in format can answer. */
    static @Nullable RequestedFormat of(MediaType type) {
        Format format = ShieldReply.formatFor(type);
        if (format != Format.TEXT) {
            return format == Format.HTML ? HTML : JSON;
        }
        if (type.includes(MediaType.TEXT_PLAIN)) {
            return type.isWildcardType() ? ANYTHING : TEXT;
        }
        boolean application = type.getType().equals("application");
        if (application && type.getSubtype().equals("*")) {
            return ANY_APPLICATION_TYPE;
        }
        // A browser lists image/svg+xml when it loads an image. That is not a request for an XML problem.
        return Escape.isMarkup(type) && (application || type.getType().equals("text")) ? XML : null;
    }

    public Format format() {
        return format;
    }

    /** Decides between two entries of an {@code Accept} header that have the same q-value. */
    boolean isPreferredTo(RequestedFormat other) {
        return preference > other.preference;
    }
}
