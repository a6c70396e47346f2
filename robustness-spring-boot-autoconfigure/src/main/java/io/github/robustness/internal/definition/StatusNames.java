package io.github.robustness.internal.definition;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads a status that is written as {@code 404}, {@code not-found}, {@code NOT_FOUND} or {@code Not Found}. */
public final class StatusNames {

    private static final Pattern SEPARATORS = Pattern.compile("[-_ ]");
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

    /** Spring 7 renamed these statuses. Both names work on both versions. */
    private static final Map<String, Integer> RENAMED = Map.of(
            "contenttoolarge", 413,
            "payloadtoolarge", 413,
            "requestentitytoolarge", 413,
            "misdirectedrequest", 421,
            "unprocessablecontent", 422,
            "unprocessableentity", 422);

    private StatusNames() {}

    /** Returns the number, which need not be a valid status, or null if the text is neither a number nor a name. */
    public static @Nullable Integer parse(String text) {
        String name = normalize(text);
        return NUMBER.matcher(name).matches() ? Integer.valueOf(name) : Table.BY_NAME.get(name);
    }

    private static String normalize(String text) {
        return SEPARATORS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A holder, so that an application which writes only numbers does not build the table at start-up. */
    private static final class Table {
        static final Map<String, Integer> BY_NAME = new HashMap<>(RENAMED);

        static {
            for (HttpStatus status : HttpStatus.values()) {
                BY_NAME.putIfAbsent(normalize(status.name()), status.value());
                BY_NAME.putIfAbsent(normalize(status.getReasonPhrase()), status.value());
            }
        }
    }
}
