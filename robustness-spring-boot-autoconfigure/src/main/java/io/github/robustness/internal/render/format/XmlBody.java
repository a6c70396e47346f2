package io.github.robustness.internal.render.format;

import io.github.robustness.internal.render.application.Converters;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.template.Escape;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * Writes a body's members as XML. Jackson's XML writer is not used, because it throws at a control character and does
 * not check that an element's name is legal.
 */
public final class XmlBody {

    /** How deep members may nest. The limit keeps this class's recursion from overflowing the stack. */
    private static final int DEPTH_LIMIT = 100;

    /** How a list is written. */
    private enum ListStyle {
        /** One element, with an {@code i} for each item. */
        WRAPPED,
        /** The element once for each item. */
        REPEATED
    }

    private final StringBuilder out = new StringBuilder();
    private final Converters converters;
    private final Charset charset;
    private final ListStyle listStyle;

    private XmlBody(Converters converters, MediaType type, ListStyle listStyle) {
        this.converters = converters;
        this.charset = Content.charsetOf(type);
        this.listStyle = listStyle;
    }

    /** Writes a problem as appendix B of RFC 9457 describes it. */
    public static Content problem(Map<String, ?> members, MediaType type, Converters converters) throws IOException {
        XmlBody xml = new XmlBody(converters, type, ListStyle.WRAPPED);
        xml.value(members, 0);
        return Content.text(type, "<problem xmlns=\"urn:ietf:rfc:7807\">" + xml.out + "</problem>");
    }

    /** Writes the members in the shape that Jackson gives a map which a controller returns. */
    public static Content map(Map<String, ?> members, MediaType type, Converters converters) throws IOException {
        XmlBody xml = new XmlBody(converters, type, ListStyle.REPEATED);
        xml.element("Map", members, 0);
        return Content.text(type, xml.out.toString());
    }

    private void element(String name, @Nullable Object value, int depth) throws IOException {
        if (depth > DEPTH_LIMIT) {
            throw new IllegalStateException("A member is nested more than " + DEPTH_LIMIT + " deep");
        }
        Object plain = isPlain(value) ? value : converters.asJsonValue(value);
        if (listStyle == ListStyle.REPEATED && plain instanceof Collection<?> items) {
            for (Object item : items) {
                element(name, item, depth + 1);
            }
        } else {
            out.append('<').append(name).append('>');
            value(plain, depth);
            out.append("</").append(name).append('>');
        }
    }

    private static boolean isPlain(@Nullable Object value) {
        return value == null
                || value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Map
                || value instanceof Collection;
    }

    private void value(@Nullable Object value, int depth) throws IOException {
        if (value instanceof Map<?, ?> members) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                element(nameOf(String.valueOf(member.getKey())), member.getValue(), depth + 1);
            }
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                element("i", item, depth + 1);
            }
        } else if (value != null) {
            out.append(Escape.markup(value.toString(), charset));
        }
    }

    /** A character that an element's name cannot have becomes {@code _x0020_}, as in SQL/XML. */
    private static String nameOf(String member) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < member.length(); i++) {
            char c = member.charAt(i);
            boolean letter = c == '_' || (c < 0x80 && Character.isLetter(c));
            if (letter || (i > 0 && (c == '-' || c == '.' || (c >= '0' && c <= '9')))) {
                name.append(c);
            } else {
                name.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            }
        }
        return name.isEmpty() ? "_" : name.toString();
    }
}
