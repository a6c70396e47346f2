package io.github.robustness.internal.render.template;

import io.github.robustness.Format;
import io.github.robustness.internal.engine.ShieldReply;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;
import org.springframework.http.MediaType;
import org.springframework.web.util.HtmlUtils;

/** Makes a placeholder's value stay text where it lands. One instance serves one expansion, from left to right. */
public interface Escape {

    Escape NONE = (before, name, value) -> Placeholder.text(value);

    /** Returns what to write for a value, given the literal text since the placeholder before it. */
    String apply(String before, String name, @Nullable Object value);

    static Escape forBody(MediaType type, Charset charset) {
        if (ShieldReply.formatFor(type) == Format.PROBLEM) {
            return new Json(charset);
        }
        return isMarkup(type) ? (before, name, value) -> markup(Placeholder.text(value), charset) : NONE;
    }

    static boolean isMarkup(MediaType type) {
        String subtype = type.getSubtype();
        return subtype.equals("html") || subtype.equals("xml") || subtype.endsWith("+xml");
    }

    /** For HTML and XML, between tags or in a quoted attribute. */
    static String markup(String text, Charset charset) {
        StringBuilder out = new StringBuilder(text.length());
        CharsetEncoder encoder = charset.equals(StandardCharsets.UTF_8) ? null : charset.newEncoder();
        // Naming UTF-8 keeps HtmlUtils to the five references that XML knows too.
        HtmlUtils.htmlEscape(text, "UTF-8").codePoints().forEach(c -> {
            boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
            boolean illegal = control || Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
            if (illegal || (encoder != null && !encoder.canEncode(Character.toString(c)))) {
                out.append("&#").append(illegal ? 0xfffd : c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** Inside a JSON string a value is escaped; outside one it becomes a whole JSON value. */
    final class Json implements Escape {

        private final CharsetEncoder encoder;
        private boolean inString;

        Json(Charset charset) {
            encoder = charset.newEncoder();
        }

        @Override
        public String apply(String before, String name, @Nullable Object value) {
            for (int i = 0; i < before.length(); i++) {
                if (before.charAt(i) == '\\') {
                    i++;
                } else if (before.charAt(i) == '"') {
                    inString = !inString;
                }
            }
            boolean number = value instanceof Number it && Double.isFinite(it.doubleValue());
            if (!inString && (value == null || value instanceof Boolean || number)) {
                return String.valueOf(value);
            }
            String quoted = encodable(JsonWriter.<String>standard().writeToString(Placeholder.text(value)));
            return inString ? quoted.substring(1, quoted.length() - 1) : quoted;
        }

        /** Writes as escapes what the charset would turn into question marks, such as half a surrogate pair. */
        private String encodable(String json) {
            if (encoder.canEncode(json)) {
                return json;
            }
            StringBuilder out = new StringBuilder();
            json.chars().forEach(c -> {
                out.append(
                        c < 0x80
                                ? Character.toString(c)
                                : "\\u" + HexFormat.of().toHexDigits((char) c));
            });
            return out.toString();
        }
    }
}
