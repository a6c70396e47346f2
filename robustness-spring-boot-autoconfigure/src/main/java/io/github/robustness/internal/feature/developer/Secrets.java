package io.github.robustness.internal.feature.developer;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks credentials in text. The values that the request carried are masked wherever they appear. Others are found by
 * their name, as in {@code token=...}, or by their position, as with a password in a URL.
 */
final class Secrets {

    static final String MASK = "••••••";

    private static final int VALUE_LIMIT = 256;

    /** A shorter value may appear by chance. It is masked only as a whole word, and never in source code. */
    private static final int DISTINCTIVE_LENGTH = 6;

    private static final Pattern CREDENTIAL_FRAGMENT = Pattern.compile(
            "pass|pwd|secret|token|credential|session|signature|csrf|xsrf|jwt|bearer|cookie|authoriz|authentic"
                    + "|assertion|saml|api.?key|key$",
            Pattern.CASE_INSENSITIVE);

    /** These count only as whole words of a name, because they are inside harmless ones such as "shipping". */
    private static final Pattern CREDENTIAL_WORD =
            Pattern.compile("key|o?auth|sig|sid|t?otp|pin|pw|code|ticket|cvv|cvc|card|hmac", Pattern.CASE_INSENSITIVE);

    private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");

    private static final String KEY = "(?<![\\w.-])(?<name>[\\w.-]{1,64}+)";
    private static final Pattern QUOTED_ASSIGNMENT =
            Pattern.compile(KEY + "[\"']?\\s{0,4}[=:]\\s{0,4}[\"'](?<value>[^\"'\\n]++)");
    private static final Pattern UNQUOTED_ASSIGNMENT = Pattern.compile(KEY + "(?:=|%3[Dd])(?<value>[^\\s&;,\"']++)");
    private static final Pattern URL_PASSWORD_OR_AUTHORIZATION = Pattern.compile(
            "(://[^\\s/:@]{0,64}:)[^\\s/@]{1,256}(?=@)|(\\b(?:Bearer|Basic) )(?=\\S{0,64}[\\d=.])[\\w.~+/=-]{8,}+");

    /** Longest first. Masking a short value inside a longer one would leave the rest of the longer one readable. */
    private final List<String> values;

    Secrets(Collection<String> values) {
        this.values = values.stream()
                .filter(value -> !value.isBlank())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(VALUE_LIMIT)
                .toList();
    }

    static boolean isCredential(String name) {
        return CREDENTIAL_FRAGMENT.matcher(name).find()
                || WORD_BREAK.splitAsStream(name).anyMatch(CREDENTIAL_WORD.asMatchPredicate());
    }

    String maskInText(String text) {
        String masked = text;
        for (String value : values) {
            masked = value.length() >= DISTINCTIVE_LENGTH
                    ? masked.replace(value, MASK)
                    : masked.replaceAll("(?<![\\p{L}\\p{N}])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}])", MASK);
        }
        return maskByPosition(maskByName(UNQUOTED_ASSIGNMENT, maskByName(QUOTED_ASSIGNMENT, masked)));
    }

    String maskInSource(String line) {
        String masked = line;
        for (String value : values) {
            masked = value.length() >= DISTINCTIVE_LENGTH ? masked.replace(value, MASK) : masked;
        }
        return maskByPosition(maskByName(QUOTED_ASSIGNMENT, masked));
    }

    private static String maskByPosition(String text) {
        return URL_PASSWORD_OR_AUTHORIZATION.matcher(text).replaceAll("$1$2" + MASK);
    }

    /** Masks each value whose name suggests a credential. Other values are searched too, as one may be a URL. */
    private static String maskByName(Pattern pair, String text) {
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
