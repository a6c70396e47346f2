package io.github.robustness.internal.feature.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step into a document or an object.
 *
 * @param from the class of the value that it is taken from, if that is known
 */
record Step(Step.Kind kind, Object value, @Nullable Class<?> from) {
    /** An element of a set, which does not remember where the caller wrote it. */
    static final Step SOME_ELEMENT = new Step(Kind.SOME_ELEMENT, "", null);

    enum Kind {
        /** A member that the application declares, or one that it lacks. */
        NAME,
        /** A key of a map. */
        KEY,
        INDEX,
        SOME_ELEMENT
    }

    static Step name(String name) {
        return new Step(Kind.NAME, name, null);
    }

    static Step key(Object key) {
        return new Step(Kind.KEY, key, null);
    }

    static Step index(int index) {
        return new Step(Kind.INDEX, index, null);
    }

    static Step element(@Nullable Integer index, @Nullable Object key) {
        return index != null ? index(index) : key != null ? key(key) : SOME_ELEMENT;
    }

    /** Reads a data binder's path, such as {@code lines[2].sizes[eu]}. */
    static List<Step> parse(String path) {
        List<Step> steps = new ArrayList<>();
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

    private static Step inBrackets(String text) {
        return text.isEmpty() ? SOME_ELEMENT : key(text);
    }

    Step from(@Nullable Object owner) {
        return new Step(kind, value, owner == null ? null : owner instanceof Class<?> it ? it : owner.getClass());
    }

    String text() {
        return value.toString();
    }
}
