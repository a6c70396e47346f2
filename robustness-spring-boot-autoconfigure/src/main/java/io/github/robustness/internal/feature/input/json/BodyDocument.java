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
 * The source of an argument that a message converter reads: the request's body, or one part of a multipart request.
 *
 * @param partName empty for the body
 * @param isJson false for another format, such as XML, whose errors get no pointer
 * @param type the argument's type, if it is known
 */
public record BodyDocument(
        String partName, boolean isJson, @Nullable Type type, JsonTypes types) implements ArgumentSource {

    public LocatedError errorAt(InputPath path, ValueError error) {
        RequestSection section = partName.isEmpty() ? RequestSection.BODY : RequestSection.FORM;
        return new LocatedError(path.toField(partName), isJson ? path : null, section, error);
    }

    @Override
    public LocatedError locate(List<PathStep> javaPath, @Nullable Object argument, ValueError error) {
        return errorAt(new ConstraintLocator(types, type, argument).follow(javaPath), error);
    }
}
