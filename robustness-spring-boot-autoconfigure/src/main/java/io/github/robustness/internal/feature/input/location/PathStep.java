package io.github.robustness.internal.feature.input.location;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path: to a property, to a map's entry, or to an element.
 *
 * @param value the name, key or index
 * @param owner the class of the object that the step starts from, if it is known
 */
public record PathStep(
        PathStep.Kind kind, Object value, @Nullable Class<?> owner) {

    public static final PathStep UNKNOWN_ELEMENT = new PathStep(Kind.UNKNOWN_ELEMENT, "", null);

    public enum Kind {
        /** The name of a property, which the application may or may not declare. */
        NAME,
        /** The key of a map's entry. */
        KEY,
        INDEX,
        /** An element whose index is lost. A set does not keep the order in which the caller wrote its elements. */
        UNKNOWN_ELEMENT
    }

    public static PathStep name(String name) {
        return new PathStep(Kind.NAME, name, null);
    }

    public static PathStep key(Object key) {
        return new PathStep(Kind.KEY, key, null);
    }

    public static PathStep index(int index) {
        return new PathStep(Kind.INDEX, index, null);
    }

    public static PathStep element(@Nullable Integer index, @Nullable Object key) {
        if (index != null) {
            return index(index);
        }
        return key != null ? key(key) : UNKNOWN_ELEMENT;
    }

    /**
     * Parses a data binder's path, such as {@code lines[2].sizes[eu]}. The text does not tell an index from a key, so
     * both become keys. A bracket that is never closed becomes the start of a name.
     */
    public static List<PathStep> parse(String path) {
        List<PathStep> steps = new ArrayList<>();
        int lastClose = path.lastIndexOf(']'); // Keeps the time linear for a path of many opening brackets.
        int start = 0;
        while (start < path.length()) {
            int close = path.charAt(start) == '[' && start < lastClose ? path.indexOf(']', start) : -1;
            if (close >= 0) {
                steps.add(close == start + 1 ? UNKNOWN_ELEMENT : key(path.substring(start + 1, close)));
                start = close + 1;
            } else {
                int end = endOfName(path, start + 1);
                steps.add(name(path.substring(path.charAt(start) == '.' ? start + 1 : start, end)));
                start = end;
            }
        }
        return steps;
    }

    private static int endOfName(String path, int from) {
        int end = from;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return end;
    }

    /** Takes either the object that the step starts from, or its class. */
    public PathStep withOwner(@Nullable Object objectOrClass) {
        if (objectOrClass == null) {
            return this;
        }
        return new PathStep(kind, value, objectOrClass instanceof Class<?> type ? type : objectOrClass.getClass());
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isIndex() {
        return kind == Kind.INDEX;
    }

    public String text() {
        return value.toString();
    }
}
