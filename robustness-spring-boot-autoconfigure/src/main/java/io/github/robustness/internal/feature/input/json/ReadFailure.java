package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.PathStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why and where a mapper could not read a document. The exceptions of both Jacksons are translated into this.
 *
 * @param mapperPath the path in the mapper's exception
 * @param parserPath the path at which the parser stood. It is further on if the mapper was reading buffered tokens
 * @param target the class that the mapper tried to create
 * @param value the value that it could not use, or the exception that the application threw; never shown to the caller
 */
public record ReadFailure(
        ReadFailureKind kind,
        List<PathStep> mapperPath,
        List<PathStep> parserPath,
        @Nullable Class<?> target,
        @Nullable Object value,
        int line,
        int column) {

    /** Makes a step from the three parts of a {@code Reference} in the path of Jackson's exception. */
    public static PathStep step(@Nullable Object owner, @Nullable String name, int index) {
        if (name != null) {
            return PathStep.name(name).withOwner(owner);
        }
        return (index >= 0 ? PathStep.index(index) : PathStep.UNKNOWN_ELEMENT).withOwner(owner);
    }
}
