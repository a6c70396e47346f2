package io.github.robustness.internal.engine;

import io.github.robustness.internal.definition.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A reply's headers, other than its content type. Each value is a String or a template that is not expanded yet. */
final class ReplyHeaders {
    private final Map<String, List<Object>> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    @Nullable
    Object first(String name) {
        List<Object> all = values.get(name);
        return all == null ? null : all.get(0);
    }

    void add(String name, Object value) {
        values.computeIfAbsent(Checks.headerName(name), key -> new ArrayList<>(1))
                .add(Objects.requireNonNull(value, name));
    }

    void remove(String name) {
        values.remove(name);
    }

    Map<String, List<Object>> all() {
        return values;
    }
}
