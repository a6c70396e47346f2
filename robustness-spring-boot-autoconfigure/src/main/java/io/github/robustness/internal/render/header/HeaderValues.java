package io.github.robustness.internal.render.header;

import io.github.robustness.internal.engine.Text;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Encodes and cuts text so that it fits on one header line. */
public final class HeaderValues {

    private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

    /** Matches one part of a header: the content of a quoted string, or the text between quotes and semicolons. */
    private static final Pattern PART = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\";]++)");

    /** No part is cut to less than this, so that names and attributes stay readable. */
    private static final int SHORTEST_PART = 28;

    private HeaderValues() {}

    /** Percent-encodes all but printable ASCII, and cuts the result to the limit. */
    public static String encode(String value, int limit) {
        return encode(value, limit, c -> c >= ' ' && c < 0x7f);
    }

    /** Percent-encodes each character that is not allowed. A value that had to be cut ends in {@code ...}. */
    static String encode(String value, int limit, IntPredicate allowed) {
        int plain = 0;
        while (plain < value.length() && plain <= limit && allowed.test(value.charAt(plain))) {
            plain++;
        }
        if (plain == value.length()) {
            return shorten(value, limit);
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < value.length() && out.length() <= limit; i = value.offsetByCodePoints(i, 1)) {
            int c = value.codePointAt(i);
            String character = Character.toString(c);
            out.append(allowed.test(c) ? character : PERCENT.formatHex(character.getBytes(StandardCharsets.UTF_8)));
        }
        return shorten(out.toString(), limit);
    }

    /** Percent-encodes a whole header's value, and cuts it as {@link #cut} does. */
    public static String line(String value) {
        return cut(encode(value, Integer.MAX_VALUE - 1), Text.BODY_LIMIT);
    }

    /**
     * Cuts a header's whole value by shortening its longest parts, so that quoted strings stay closed and a cookie
     * keeps its attributes. If even the shortest parts do not fit, the end of the value is dropped.
     */
    public static String cut(String value, int limit) {
        if (value.length() <= limit) {
            return value;
        }
        int tooLong = limit + 1;
        int fitting = SHORTEST_PART;
        if (withPartsCutTo(fitting, value).length() > limit) {
            return withoutEnd(value, limit);
        }
        // A binary search for the greatest length of a part at which the whole value fits.
        while (tooLong - fitting > 1) {
            int middle = (fitting + tooLong) / 2;
            if (withPartsCutTo(middle, value).length() > limit) {
                tooLong = middle;
            } else {
                fitting = middle;
            }
        }
        return withPartsCutTo(fitting, value);
    }

    private static String withPartsCutTo(int longest, String value) {
        return PART.matcher(value)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null
                                ? shorten(part.group(), longest)
                                : '"' + shorten(part.group(1), longest) + '"'));
    }

    /** Drops the end of the value. A quoted string that the cut would leave open is dropped whole. */
    private static String withoutEnd(String value, int limit) {
        String start = shorten(value, limit);
        int end = start.length() - "...".length();
        return PART.matcher(value)
                .results()
                .filter(part -> part.group(1) != null && part.start() < end && part.end() > end)
                .findFirst()
                .map(open -> value.substring(0, open.start()) + "...")
                .orElse(start);
    }

    /** Cuts encoded text, but never inside a percent escape or after an escaping backslash. */
    static String shorten(String value, int limit) {
        if (value.length() <= limit) {
            return value;
        }
        int end = limit - 3;
        int escape = value.lastIndexOf('%', end - 1);
        end = escape >= 0 && escape > end - 3 ? escape : end;
        int backslashes = 0;
        while (backslashes < end && value.charAt(end - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return value.substring(0, end - backslashes % 2) + "...";
    }
}
