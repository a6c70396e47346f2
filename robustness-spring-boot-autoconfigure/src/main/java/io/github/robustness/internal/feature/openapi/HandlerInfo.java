package io.github.robustness.internal.feature.openapi;

import io.swagger.v3.oas.models.Operation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known about an operation's handler methods, and is missing from the finished document. While springdoc builds
 * the document, this is kept in an extension of the operation.
 *
 * @param declared the exceptions in the handlers' {@code throws} clauses; several handlers can share an operation
 * @param mappings the path patterns in the handlers' annotations
 * @param path the operation's path, before any of the application's customizers could rename it
 */
record HandlerInfo(
        Set<Class<?>> declared,
        List<String> mappings,
        @Nullable String path) {
    private static final String EXTENSION = "x-robustness-handler";

    static HandlerInfo of(Operation operation) {
        Map<String, Object> extensions = operation.getExtensions();
        return extensions != null && extensions.get(EXTENSION) instanceof HandlerInfo info
                ? info
                : new HandlerInfo(new LinkedHashSet<>(), new ArrayList<>(), null);
    }

    static HandlerInfo removeFrom(Operation operation) {
        HandlerInfo info = of(operation);
        Map<String, Object> extensions = operation.getExtensions();
        if (extensions != null && extensions.containsKey(EXTENSION)) {
            extensions.remove(EXTENSION);
            operation.setExtensions(extensions.isEmpty() ? null : extensions);
        }
        return info;
    }

    HandlerInfo withPath(String path) {
        return new HandlerInfo(declared, mappings, path);
    }

    void attachTo(Operation operation) {
        operation.addExtension(EXTENSION, this);
    }

    /**
     * Returns the path as MVC's pattern. The document writes {@code {*rest}} as {@code {rest}}, and this undoes that.
     */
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
