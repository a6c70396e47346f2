package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.feature.input.library.NullCheckMessages;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.FormObject;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import java.lang.reflect.Constructor;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.util.StringUtils;

/**
 * Makes the error for a form object whose constructor refused the request's values. Only a failed null check of one of
 * its parameters, and the exceptions that by convention mean "bad argument", count as that. Any other may be a bug.
 */
final class FormConstructorErrors {

    private FormConstructorErrors() {}

    /** Returns null if the caller is not certainly at fault. */
    static @Nullable LocatedError of(BeanInstantiationException exception, HandlerRequest request) {
        Constructor<?> constructor = exception.getConstructor();
        Throwable cause = exception.getCause();
        if (constructor == null || constructor.getParameterCount() == 0 || cause == null) {
            return null;
        }
        String nullName = NullCheckMessages.nameIn(cause);
        boolean isMissing = Arrays.stream(constructor.getParameters())
                .anyMatch(it -> it.getName().equals(nullName));
        if (!isMissing && !meansBadArgument(cause)) {
            return null;
        }
        String className = constructor.getDeclaringClass().getName();
        return request.formObjects()
                .map(form -> isMissing && nullName != null
                        ? missingArgument(form, className, nullName)
                        : invalidObject(form, className))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean meansBadArgument(Throwable thrown) {
        return thrown instanceof IllegalArgumentException
                || thrown instanceof DateTimeException
                || Causes.isA(thrown.getClass(), "jakarta.validation.ConstraintViolationException");
    }

    /** Finds the object of that class for which the request has no such argument. Returns null if there is none. */
    static @Nullable LocatedError missingArgument(FormObject form, String className, String javaName) {
        return form.pathsToClass(className).stream()
                .map(path -> Stream.concat(path.stream(), Stream.of(PathStep.name(javaName)))
                        .toList())
                .map(path -> form.locate(path, null, ValueError.REQUIRED))
                .filter(error -> !StringUtils.hasText(form.request().servlet().getParameter(error.field())))
                .findFirst()
                .orElse(null);
    }

    /** If the form has several objects of that class, nothing tells which one threw. The whole form is then invalid. */
    private static @Nullable LocatedError invalidObject(FormObject form, String className) {
        List<List<PathStep>> paths = form.pathsToClass(className);
        return paths.isEmpty()
                ? null
                : form.locate(paths.size() == 1 ? paths.get(0) : List.of(), null, ValueError.INVALID);
    }
}
