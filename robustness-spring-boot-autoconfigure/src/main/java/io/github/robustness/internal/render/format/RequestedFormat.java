package io.github.robustness.internal.render.format;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.render.template.Escape;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** What a client asks for, among what the built-in formats can be. */
public enum RequestedFormat {
    ANYTHING(Format.TEXT, 0),
    /** {@code application/*}, which rules out text and pages. */
    DATA(Format.PROBLEM, 1),
    TEXT(Format.TEXT, 2),
    XML(Format.PROBLEM, 2),
    JSON(Format.PROBLEM, 3),
    HTML(Format.HTML, 3);

    private final Format format;
    private final int rank;

    RequestedFormat(Format format, int rank) {
        this.format = format;
        this.rank = rank;
    }

    /** Returns null for a type that no format has. */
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
            return DATA;
        }
        // Not image/svg+xml, which a browser lists for an image.
        return Escape.isMarkup(type) && (application || type.getType().equals("text")) ? XML : null;
    }

    public Format format() {
        return format;
    }

    /** Decides between two of equal q-value. */
    boolean beats(RequestedFormat other) {
        return rank > other.rank;
    }
}
