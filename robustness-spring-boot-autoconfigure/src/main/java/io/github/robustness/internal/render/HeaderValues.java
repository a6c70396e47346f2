package io.github.robustness.internal.render;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Keeps text within one header line. */
public final class HeaderValues {

    private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

    private HeaderValues() {}

    /** Percent-encodes all but printable ASCII, and cuts the result to the limit. */
    public static String encode(String value, int limit) {
        return encode(value, limit, c -> c >= ' ' && c < 0x7f);
    }

    /** Percent-encodes all but what is allowed; {@code ...} ends a value that was cut. */
    static String encode(String value, int limit, IntPredicate allowed) {
        int plain = 0;
        while (plain < value.length() && plain <= limit && allowed.test(value.charAt(plain))) {
            plain++;
        }
        if (plain == value.length()) {
            return cut(value, limit);
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < value.length() && out.length() <= limit; i = value.offsetByCodePoints(i, 1)) {
            int c = value.codePointAt(i);
            String character = Character.toString(c);
            out.append(allowed.test(c) ? character : PERCENT.formatHex(character.getBytes(StandardCharsets.UTF_8)));
        }
        return cut(out.toString(), limit);
    }

    /** Cuts an encoded value, never in the middle of an escape. */
    public static String cut(String value, int limit) {
        if (value.length() <= limit) {
            return value;
        }
        int end = limit - 3;
        int escape = value.lastIndexOf('%', end - 1);
        return value.substring(0, escape >= 0 && escape > end - 3 ? escape : end) + "...";
    }
}
