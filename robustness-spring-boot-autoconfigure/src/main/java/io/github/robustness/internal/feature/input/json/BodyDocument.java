package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.ValueError;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body, or a part, that a message converter reads.
 *
 * @param part the part's name, or empty
 */
public record BodyDocument(
        String part, boolean json, @Nullable Type type, JsonTypes shapes) implements ArgumentSource {

    public LocatedError error(InputPath place, ValueError complaint) {
        return new LocatedError(
                place.field(part),
                json ? place : null,
                part.isEmpty() ? RequestSection.BODY : RequestSection.FORM,
                complaint);
    }

    @Override
    public LocatedError error(List<PathStep> path, @Nullable Object argument, ValueError complaint) {
        return error(new ConstraintLocator(shapes, type, argument).follow(path), complaint);
    }
}
