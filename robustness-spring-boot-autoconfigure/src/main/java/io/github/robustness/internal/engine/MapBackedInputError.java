package io.github.robustness.internal.engine;

import io.github.robustness.InputError;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The only implementation of {@link InputError}. It is also a {@code Map} of its members, so that any JSON library
 * writes it in the same way, with no annotation and whatever its naming strategy is.
 */
public final class MapBackedInputError extends AbstractMap<String, Object> implements InputError {

    private final Map<String, Object> members;

    /** Takes over a map that nothing else changes. Its keys are the names of {@link InputError}'s methods. */
    public MapBackedInputError(Map<String, Object> members) {
        this.members = Collections.unmodifiableMap(members);
    }

    public static MapBackedInputError of(String field, String code, String message) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("field", Text.cut(field, Text.HEADER_LIMIT));
        members.put("code", Text.cut(code, Text.HEADER_LIMIT));
        members.put("message", Text.cut(message, Text.HEADER_LIMIT));
        return new MapBackedInputError(members);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return members.entrySet();
    }

    @Override
    public String field() {
        return (String) members.getOrDefault("field", "");
    }

    @Override
    public @Nullable String pointer() {
        return (String) members.get("pointer");
    }

    @Override
    public @Nullable String in() {
        return (String) members.get("in");
    }

    @Override
    public String code() {
        return (String) members.getOrDefault("code", "");
    }

    @Override
    public String message() {
        return (String) members.getOrDefault("message", "");
    }

    @Override
    public List<Object> allowed() {
        return members.get("allowed") instanceof List<?> values ? Collections.unmodifiableList(values) : List.of();
    }

    @Override
    public @Nullable Integer line() {
        return (Integer) members.get("line");
    }

    @Override
    public @Nullable Integer column() {
        return (Integer) members.get("column");
    }

    /**
     * Returns the field, or for an error without one the part of the request, such as {@code body}. It may be empty.
     */
    public String subject() {
        return field().isEmpty() ? (String) members.getOrDefault("in", "") : field();
    }

    /** Returns the error as a reader sees it in text, such as {@code name: must not be blank}. */
    @Override
    public String toString() {
        return subject().isEmpty() ? message() : subject() + ": " + message();
    }
}
