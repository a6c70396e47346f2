package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.PathStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why and where a mapper gave up, in terms that JacksonAdapter 2 and 3 share.
 *
 * @param path the mapper's account of the place
 * @param position where the parser stood, which is somewhere else if the mapper was reading from a buffer
 * @param target the type that it tried to make
 * @param value what it could not use; never shown
 */
public record ReadFailure(
        ReadFailureKind reason,
        List<PathStep> path,
        List<PathStep> position,
        @Nullable Class<?> target,
        @Nullable Object value,
        int line,
        int column) {

    public static PathStep step(@Nullable Object from, @Nullable String name, int index) {
        return (name != null ? PathStep.name(name) : index >= 0 ? PathStep.index(index) : PathStep.SOME_ELEMENT)
                .from(from);
    }
}
