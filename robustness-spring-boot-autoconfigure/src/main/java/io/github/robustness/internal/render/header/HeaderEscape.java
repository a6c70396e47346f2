package io.github.robustness.internal.render.header;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.template.Escape;
import io.github.robustness.internal.render.template.ParsedTemplate;
import io.github.robustness.internal.render.template.Placeholder;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Keeps a value from adding parameters to the header that it lands in. */
public final class HeaderEscape {

    private static final Escape WHOLE =
            (before, name, value) -> HeaderValues.encode(Placeholder.text(value), Text.HEADER_LIMIT);

    private HeaderEscape() {}

    public static Escape of(String header, ParsedTemplate template) {
        if (template.placeholders().isEmpty() || template.literals().equals(List.of("", ""))) {
            return WHOLE;
        }
        return header.equalsIgnoreCase(HttpHeaders.SET_COOKIE) ? new InCookie() : new InQuotes();
    }

    /** Inside a quoted string, a quote or a backslash gets a backslash. */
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
            String text = WHOLE.apply(before, name, value);
            if (!inside) {
                return text;
            }
            // A backslash of the template's, just before the value, would undo the first of ours.
            return (escaping ? "\\" : "")
                    + HeaderValues.shorten(text.replace("\\", "\\\\").replace("\"", "\\\""), Text.HEADER_LIMIT);
        }
    }

    /** A cookie has no escapes, and a semicolon ends its value even inside quotes. So this percent-encodes. */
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
