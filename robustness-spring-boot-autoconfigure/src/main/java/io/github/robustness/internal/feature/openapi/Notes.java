package io.github.robustness.internal.feature.openapi;

import io.swagger.v3.oas.models.Operation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a finished document no longer says about an operation. It travels as an extension while springdoc builds.
 *
 * @param declared what the handlers' {@code throws} clauses name; several handlers can share an operation
 * @param mappings the patterns in their annotations
 * @param path the operation's, before any of the application's customizers could rename it
 */
record Notes(
        Set<Class<?>> declared,
        List<String> mappings,
        @Nullable String path) {
    private static final String EXTENSION = "x-robustness-notes";

    static Notes of(Operation operation) {
        Map<String, Object> extensions = operation.getExtensions();
        return extensions != null && extensions.get(EXTENSION) instanceof Notes notes
                ? notes
                : new Notes(new LinkedHashSet<>(), new ArrayList<>(), null);
    }

    static Notes takeFrom(Operation operation) {
        Notes notes = of(operation);
        Map<String, Object> extensions = operation.getExtensions();
        if (extensions != null && extensions.containsKey(EXTENSION)) {
            extensions.remove(EXTENSION);
            operation.setExtensions(extensions.isEmpty() ? null : extensions);
        }
        return notes;
    }

    Notes at(String path) {
        return new Notes(declared, mappings, path);
    }

    void attachTo(Operation operation) {
        operation.addExtension(EXTENSION, this);
    }

    /** The path as MVC has it: a document writes {@code {*rest}} as {@code {rest}}. */
    String pattern(String documented) {
        String pattern = path != null ? path : documented;
        for (String mapping : mappings) {
            int start = mapping.lastIndexOf("{*");
            if (start >= 0) {
                pattern = pattern.replace("{" + mapping.substring(start + 2), mapping.substring(start));
            }
        }
        return pattern;
    }
}
