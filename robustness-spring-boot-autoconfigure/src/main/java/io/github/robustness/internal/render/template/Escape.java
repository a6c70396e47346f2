package io.github.robustness.internal.render.template;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ReplyServices;
import io.github.robustness.internal.engine.ShieldReply;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.util.HtmlUtils;

/**
 * Writes a placeholder's value so that it cannot change the structure of the text around it. An instance may keep
 * state, so it serves one expansion, from left to right.
 */
public interface Escape {

    Escape NONE = (before, name, value) -> Placeholder.text(value);

    /**
     * Returns what to write for a value.
     *
     * @param before the literal text since the previous placeholder
     * @param name the placeholder's name
     */
    String apply(String before, String name, @Nullable Object value);

    /** Returns the escape for a body of this type. */
    static Escape forBody(MediaType type, Charset charset, ReplyServices services) {
        if (ShieldReply.formatFor(type) == Format.PROBLEM) {
            return new JsonEscape(charset, services);
        }
        return isMarkup(type) ? (before, name, value) -> markup(Placeholder.text(value), charset) : NONE;
    }

    static boolean isMarkup(MediaType type) {
        String subtype = type.getSubtype();
        return subtype.equals("html") || subtype.equals("xml") || subtype.endsWith("+xml");
    }

    /** Escapes text for HTML and XML, where it stands between tags or in a quoted attribute. */
    static String markup(String text, Charset charset) {
        StringBuilder out = new StringBuilder(text.length());
        CharsetEncoder encoder = charset.equals(StandardCharsets.UTF_8) ? null : charset.newEncoder();
        // For UTF-8, HtmlUtils writes only the five character references that XML also knows.
        HtmlUtils.htmlEscape(text, "UTF-8").codePoints().forEach(c -> {
            if (isIllegalInXml(c)) {
                out.append("&#65533;");
            } else if (encoder != null && !encoder.canEncode(Character.toString(c))) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    private static boolean isIllegalInXml(int c) {
        boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
        return control || Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    }
}
