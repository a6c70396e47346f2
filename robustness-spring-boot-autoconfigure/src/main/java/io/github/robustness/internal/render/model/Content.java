package io.github.robustness.internal.render.model;

import io.github.robustness.internal.render.template.Escape;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** A body in memory, with its content type. */
@SuppressWarnings("ArrayRecordComponent") // Made once, written once, never compared.
public record Content(@Nullable MediaType type, byte[] bytes) {

    public static final Content NONE = new Content(null, new byte[0]);

    private static final MediaType PLAIN = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    public static Charset charsetOf(MediaType type) {
        return Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8);
    }

    /**
     * Encodes text. For text and markup it adds the charset to the type, because a client would otherwise guess. JSON
     * is always UTF-8.
     */
    public static Content text(MediaType type, String text) {
        boolean needsCharset = type.getCharset() == null && (type.getType().equals("text") || Escape.isMarkup(type));
        return new Content(needsCharset ? withUtf8(type) : type, text.getBytes(charsetOf(type)));
    }

    private static MediaType withUtf8(MediaType type) {
        return type.equals(MediaType.TEXT_PLAIN) ? PLAIN : new MediaType(type, StandardCharsets.UTF_8);
    }
}
