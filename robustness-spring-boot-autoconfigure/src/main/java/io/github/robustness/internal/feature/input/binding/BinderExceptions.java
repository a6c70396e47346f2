package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.library.SpringInternals;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.InputPath;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;

/**
 * Recognizes bad input for which Spring's data binder throws an exception that MVC does not know. Without this class
 * such a request gets a 500. The same exceptions from a handler's own code are bugs, and stay a 500.
 */
public final class BinderExceptions {

    private BinderExceptions() {}

    public static boolean isCallersFault(List<Throwable> chain, HandlerRequest request) {
        Throwable exception = chain.get(0);
        return (formError(exception, request) != null || SpringInternals.unreadableViolationPath(exception) != null)
                && chain.stream().noneMatch(BinderExceptions::declaresStatus);
    }

    /** An exception that a constructor throws may have a status of its own, which is then kept. */
    private static boolean declaresStatus(Throwable exception) {
        return exception instanceof ErrorResponse
                || AnnotatedElementUtils.hasAnnotation(exception.getClass(), ResponseStatus.class);
    }

    /** Returns an empty list for any other exception. */
    public static List<LocatedError> errorsOf(List<Throwable> chain, ArgumentSources sources) {
        if (!isCallersFault(chain, sources.request())) {
            return List.of();
        }
        Throwable exception = chain.get(0);
        String violationPath = SpringInternals.unreadableViolationPath(exception);
        LocatedError error = violationPath != null
                ? invalidMap(PathStep.parse(violationPath), sources)
                : formError(exception, sources.request());
        return error == null ? List.of() : List.of(error);
    }

    private static @Nullable LocatedError formError(Throwable exception, HandlerRequest request) {
        if (!mayBeFromBinder(exception, request) || !SpringInternals.isFromBindingFormObject(exception)) {
            return null;
        }
        LocatedError badIndex = FormIndexErrors.of(exception, request);
        return badIndex == null && exception instanceof BeanInstantiationException it
                ? FormConstructorErrors.of(it, request)
                : badIndex;
    }

    /** Every failure is checked, so this rules out most of them without reading a stack trace. */
    private static boolean mayBeFromBinder(Throwable exception, HandlerRequest request) {
        if (exception instanceof NumberFormatException || exception instanceof IndexOutOfBoundsException) {
            return request.mayHaveIndexedParameter();
        }
        return exception instanceof InvalidPropertyException || exception instanceof BeanInstantiationException;
    }

    /**
     * A constraint failed under a map's key that has a bracket, and Spring lost the violation. The path is ambiguous
     * from that key on, so the error points at the first map on the path.
     */
    private static LocatedError invalidMap(List<PathStep> path, ArgumentSources sources) {
        List<PathStep> toMap = new ArrayList<>();
        for (PathStep step : path) {
            if (step.isName() ? step.text().contains("[") || step.text().contains("]") : !isIndex(step)) {
                break;
            }
            toMap.add(step);
        }
        ArgumentSource owner = toMap.isEmpty()
                ? null
                : sources.ofArgumentWithProperty(toMap.get(0).text());
        return owner != null
                ? owner.locate(toMap, null, ValueError.INVALID)
                : sources.body().errorAt(InputPath.ROOT, ValueError.INVALID);
    }

    private static boolean isIndex(PathStep step) {
        return ExpectedValues.isWholeNumber(step.text());
    }
}
