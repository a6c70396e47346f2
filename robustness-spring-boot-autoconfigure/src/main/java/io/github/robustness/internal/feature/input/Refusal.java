package io.github.robustness.internal.feature.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why and where a mapper gave up, in terms that Jackson 2 and 3 share.
 *
 * @param path the mapper's account of the place
 * @param position where the parser stood, which is somewhere else if the mapper was reading from a buffer
 * @param target the type that it tried to make
 * @param value what it could not use; never shown
 */
record Refusal(
        Reason reason,
        List<Step> path,
        List<Step> position,
        @Nullable Class<?> target,
        @Nullable Object value,
        int line,
        int column) {

    static Step step(@Nullable Object from, @Nullable String name, int index) {
        return (name != null ? Step.name(name) : index >= 0 ? Step.index(index) : Step.SOME_ELEMENT).from(from);
    }
}
