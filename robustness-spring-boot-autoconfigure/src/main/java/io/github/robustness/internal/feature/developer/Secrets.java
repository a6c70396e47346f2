package io.github.robustness.internal.feature.developer;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks credentials: the request's own wherever they turn up, and any other that its name or place gives away. */
final class Secrets {

    static final String MASK = "••••••";

    private static final int LIMIT = 256;

    /** Shorter values are masked only as whole words, and not in source, where they are there by chance. */
    private static final int DISTINCT = 6;

    private static final Pattern NAME = Pattern.compile(
            "pass|pwd|secret|token|credential|session|signature|csrf|xsrf|jwt|bearer|cookie|authoriz|authentic"
                    + "|assertion|saml|api.?key|key$",
            Pattern.CASE_INSENSITIVE);

    /** These are parts of too many other words. */
    private static final Pattern WORD =
            Pattern.compile("key|o?auth|sig|sid|t?otp|pin|pw|code|ticket|cvv|cvc|card|hmac", Pattern.CASE_INSENSITIVE);

    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");

    private static final String KEY = "(?<![\\w.-])(?<name>[\\w.-]{1,64}+)";
    private static final Pattern QUOTED = Pattern.compile(KEY + "[\"']?\\s{0,4}[=:]\\s{0,4}[\"'](?<value>[^\"'\\n]++)");
    private static final Pattern BARE = Pattern.compile(KEY + "(?:=|%3[Dd])(?<value>[^\\s&;,\"']++)");
    private static final Pattern BY_PLACE = Pattern.compile(
            "(://[^\\s/:@]{0,64}:)[^\\s/@]{1,256}(?=@)|(\\b(?:Bearer|Basic) )(?=\\S{0,64}[\\d=.])[\\w.~+/=-]{8,}+");

    /** Longest first, so that one value inside another leaves nothing of either. */
    private final List<String> values;

    Secrets(Collection<String> values) {
        this.values = values.stream()
                .filter(value -> !value.isBlank())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(LIMIT)
                .toList();
    }

    static boolean isCredential(String name) {
        return NAME.matcher(name).find() || WORD_BREAK.splitAsStream(name).anyMatch(WORD.asMatchPredicate());
    }

    String inText(String text) {
        String masked = text;
        for (String value : values) {
            masked = value.length() >= DISTINCT
                    ? masked.replace(value, MASK)
                    : masked.replaceAll("(?<![\\p{L}\\p{N}])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}])", MASK);
        }
        return byPlace(byName(BARE, byName(QUOTED, masked)));
    }

    String inSource(String line) {
        String masked = line;
        for (String value : values) {
            masked = value.length() >= DISTINCT ? masked.replace(value, MASK) : masked;
        }
        return byPlace(byName(QUOTED, masked));
    }

    private static String byPlace(String text) {
        return BY_PLACE.matcher(text).replaceAll("$1$2" + MASK);
    }

    /** A harmless name's value is searched too: it may be a URL with a query of its own. */
    private static String byName(Pattern pair, String text) {
        StringBuilder out = new StringBuilder();
        Matcher matcher = pair.matcher(text);
        int copied = 0;
        int from = 0;
        while (matcher.find(from)) {
            from = matcher.start("value");
            if (isCredential(matcher.group("name"))) {
                out.append(text, copied, from).append(MASK);
                copied = matcher.end("value");
                from = copied;
            }
        }
        return out.append(text, copied, text.length()).toString();
    }
}
