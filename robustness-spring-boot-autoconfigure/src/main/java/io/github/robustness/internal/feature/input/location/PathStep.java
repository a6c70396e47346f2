package io.github.robustness.internal.feature.input.location;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step into a document or an object.
 *
 * @param from the class of the value that it is taken from, if that is known
 */
public record PathStep(
        PathStep.Kind kind, Object value, @Nullable Class<?> from) {
    /** An element of a set, which does not remember where the caller wrote it. */
    public static final PathStep SOME_ELEMENT = new PathStep(Kind.SOME_ELEMENT, "", null);

    public enum Kind {
        /** A member that the application declares, or one that it lacks. */
        NAME,
        /** A key of a map. */
        KEY,
        INDEX,
        SOME_ELEMENT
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
        return index != null ? index(index) : key != null ? key(key) : SOME_ELEMENT;
    }

    /** Reads a data binder's path, such as {@code lines[2].sizes[eu]}. */
    public static List<PathStep> parse(String path) {
        List<PathStep> steps = new ArrayList<>();
        int at = 0;
        while (at < path.length()) {
            int close = path.charAt(at) == '[' ? path.indexOf(']', at) : -1;
            int end = close + 1;
            if (close >= 0) {
                steps.add(inBrackets(path.substring(at + 1, close)));
            } else {
                end = at + 1;
                while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
                    end++;
                }
                steps.add(name(path.substring(path.charAt(at) == '.' ? at + 1 : at, end)));
            }
            at = end;
        }
        return steps;
    }

    private static PathStep inBrackets(String text) {
        return text.isEmpty() ? SOME_ELEMENT : key(text);
    }

    public PathStep from(@Nullable Object owner) {
        return new PathStep(kind, value, owner == null ? null : owner instanceof Class<?> it ? it : owner.getClass());
    }

    public String text() {
        return value.toString();
    }
}
