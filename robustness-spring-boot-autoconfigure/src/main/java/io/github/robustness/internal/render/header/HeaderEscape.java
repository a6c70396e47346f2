package io.github.robustness.internal.render.header;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.Placeholder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Escapes a placeholder's value in a header, so that it cannot add parameters or attributes to that header. */
public final class HeaderEscape {

    private static final Escape PERCENT_ENCODED =
            (before, name, value) -> HeaderValues.encode(Placeholder.text(value), Text.HEADER_LIMIT);

    private HeaderEscape() {}

    public static Escape of(String header, ParsedTemplate template) {
        if (template.placeholders().isEmpty() || template.isWholePlaceholder()) {
            return PERCENT_ENCODED;
        }
        return header.equalsIgnoreCase(HttpHeaders.SET_COOKIE) ? new InCookie() : new InQuotes();
    }

    /** Inside a quoted string, this puts a backslash before each quote and backslash of the value. */
    private static final class InQuotes implements Escape {
        private boolean inside;

        @Override
        public String apply(String before, String name, @Nullable Object value) {
            boolean escaping = false;
            for (int i = 0; i < before.length(); i++) {
                char c = before.charAt(i);
                inside ^= c == '"' && !escaping;
                escaping = inside && c == '\\' && !escaping;
            }
            String text = PERCENT_ENCODED.apply(before, name, value);
            if (!inside) {
                return text;
            }
            // If the template has a backslash right before the value, it is doubled. Otherwise it would cancel the
            // backslash that escapes the value's first character.
            return (escaping ? "\\" : "")
                    + HeaderValues.shorten(text.replace("\\", "\\\\").replace("\"", "\\\""), Text.HEADER_LIMIT);
        }
    }

    /**
     * A cookie has no escapes, and a semicolon ends its value even inside quotes, so this percent-encodes instead. The
     * date in {@code Expires} keeps its commas and spaces.
     */
    private static final class InCookie implements Escape {
        private boolean inDate;

        @Override
        public String apply(String before, String name, @Nullable Object value) {
            int attribute = before.lastIndexOf(';');
            if (attribute >= 0) {
                inDate = before.substring(attribute + 1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .startsWith("expires");
            }
            String unsafe = inDate ? ";\"\\" : ";\"\\, ";
            return HeaderValues.encode(
                    Placeholder.text(value), Text.HEADER_LIMIT, c -> c >= ' ' && c < 0x7f && unsafe.indexOf(c) < 0);
        }
    }
}
