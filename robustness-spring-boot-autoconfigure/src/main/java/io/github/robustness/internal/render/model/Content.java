package io.github.robustness.internal.render.model;

import io.github.robustness.internal.render.template.Escape;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** A body in memory, and its type. */
@SuppressWarnings("ArrayRecordComponent") // Made once, written once, never compared.
public record Content(@Nullable MediaType type, byte[] bytes) {

    public static final Content NONE = new Content(null, new byte[0]);

    private static final MediaType PLAIN = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    public static Charset charsetOf(MediaType type) {
        return Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8);
    }

    /** Names the charset wherever a client would otherwise guess it. JSON is UTF-8 by definition. */
    public static Content text(MediaType type, String text) {
        boolean guessable = type.getCharset() == null && (type.getType().equals("text") || Escape.isMarkup(type));
        MediaType labelled = !guessable
                ? type
                : type.equals(MediaType.TEXT_PLAIN) ? PLAIN : new MediaType(type, StandardCharsets.UTF_8);
        return new Content(labelled, text.getBytes(charsetOf(type)));
    }
}
