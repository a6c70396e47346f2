package io.github.robustness.internal.render.template;

import io.github.robustness.internal.engine.ReplyServices;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;

/** Inside a JSON string, a value is escaped text. Outside one, it becomes a whole JSON value. */
final class JsonEscape implements Escape {

    private static final JsonWriter<String> STRINGS = JsonWriter.standard();
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?");

    private final Charset charset;
    private final ReplyServices services;
    private boolean inString;

    JsonEscape(Charset charset, ReplyServices services) {
        this.charset = charset;
        this.services = services;
    }

    @Override
    public String apply(String before, String name, @Nullable Object value) {
        followQuotes(before);
        return inString ? escaped(Placeholder.text(value)) : wholeValue(value);
    }

    private void followQuotes(String literal) {
        for (int i = 0; i < literal.length(); i++) {
            if (literal.charAt(i) == '\\') {
                i++;
            } else if (literal.charAt(i) == '"') {
                inString = !inString;
            }
        }
    }

    private String wholeValue(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long) {
            return String.valueOf(value);
        }
        if (value instanceof ReplyCode code) {
            return code.isPlainInteger() ? code.text() : quoted(Placeholder.text(code));
        }
        if (ValueCutter.isContainer(value)) {
            return container(value);
        }
        String text = Placeholder.text(value);
        // NaN has no JSON form, and an application's own subclass of Number can print anything.
        boolean number = value instanceof Number it
                && Double.isFinite(it.doubleValue())
                && NUMBER.matcher(text).matches();
        return number ? text : quoted(text);
    }

    private String container(Object value) {
        if (value instanceof Collection<?> items && items.isEmpty()) {
            return "[]"; // This is {errors} in most replies, and needs no converter.
        }
        String json = services.json(value);
        return json == null ? quoted(ValueCutter.ELLIPSIS) : encodable(json);
    }

    private String quoted(String text) {
        return '"' + escaped(text) + '"';
    }

    private String escaped(String text) {
        if (needsNoEscape(text)) {
            return text;
        }
        String json = encodable(STRINGS.writeToString(text));
        return json.substring(1, json.length() - 1);
    }

    private static boolean needsNoEscape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '/') {
                return false;
            }
        }
        return true;
    }

    /** Escapes what the charset would turn into question marks, such as half of a surrogate pair. */
    private String encodable(String json) {
        if ((charset.equals(StandardCharsets.UTF_8) && !hasSurrogate(json))
                || charset.newEncoder().canEncode(json)) {
            return json;
        }
        StringBuilder out = new StringBuilder();
        json.chars()
                .forEach(c -> out.append(
                        c < 0x80
                                ? Character.toString(c)
                                : "\\u" + HexFormat.of().toHexDigits((char) c)));
        return out.toString();
    }

    private static boolean hasSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
