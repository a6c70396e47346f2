package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.library.SpringInternals;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ExpectedValues;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.FormObject;
import io.github.robustness.internal.feature.input.request.HandlerRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.util.StringUtils;

/**
 * Makes the error for a parameter whose name has a bad index or key, such as {@code lines[x].quantity}. Spring's data
 * binder throws for these, where it collects an error for a bad value. A result is given only if the binder itself
 * threw, and one of the request's parameters explains why.
 */
final class FormIndexErrors {

    private static final ValueError NOT_AN_INTEGER =
            ValueError.mismatch(MessageCode.INTEGER.with()).withSubject(MessageCode.INDEX);
    private static final ValueError TOO_LARGE =
            ValueError.mismatch(MessageCode.TOO_LARGE.with()).withSubject(MessageCode.INDEX);
    private static final ValueError NEGATIVE = ValueError.INVALID.withSubject(MessageCode.INDEX);

    private FormIndexErrors() {}

    /** Returns null if the exception has another reason, such as a getter that threw. */
    static @Nullable LocatedError of(Throwable exception, HandlerRequest request) {
        if (exception instanceof InvalidPropertyException invalid) {
            return ofNamedProperty(invalid, request);
        }
        // When it binds a constructor, Spring 7.1 wraps the exception for an index that is too large.
        Throwable thrown = exception instanceof BeanInstantiationException ? exception.getCause() : exception;
        if (thrown instanceof NumberFormatException || thrown instanceof IndexOutOfBoundsException) {
            return SpringInternals.isThrownByBinderItself(thrown) ? search(thrown, request) : null;
        }
        return null;
    }

    private static @Nullable LocatedError ofNamedProperty(InvalidPropertyException exception, HandlerRequest request) {
        String property = exception.getPropertyName();
        List<PathStep> path = PathStep.parse(property);
        ValueError error = path.isEmpty() ? null : reasonFor(exception, path.get(path.size() - 1));
        if (error == null) {
            return null;
        }
        // The binder drops the quotes around a key.
        return request.parameterNames()
                .filter(name -> name.startsWith(property)
                        || StringUtils.deleteAny(name, "'\"").startsWith(property))
                .findFirst()
                .map(name -> locate(name, path, error, request))
                .orElse(null);
    }

    private static @Nullable ValueError reasonFor(InvalidPropertyException exception, PathStep last) {
        if (exception instanceof NotWritablePropertyException) {
            return ValueError.UNKNOWN; // The application has told its binder not to ignore unknown fields.
        }
        if (exception.getClass() != InvalidPropertyException.class || last.isName()) {
            return null;
        }
        Throwable cause = exception.getCause();
        if (cause instanceof NumberFormatException || cause instanceof IndexOutOfBoundsException) {
            return badIndex(last);
        }
        if (cause instanceof TypeMismatchException) {
            return ValueError.INVALID.withSubject(MessageCode.KEY);
        }
        return cause == null ? ValueError.UNKNOWN : null; // Without a cause, the property takes no index at all.
    }

    private static ValueError badIndex(PathStep index) {
        if (!ExpectedValues.isWholeNumber(index.text())) {
            return NOT_AN_INTEGER;
        }
        return index.text().startsWith("-") ? NEGATIVE : TOO_LARGE;
    }

    /** These exceptions do not name the parameter, so this looks for the one that fits the exception. */
    private static @Nullable LocatedError search(Throwable thrown, HandlerRequest request) {
        if (thrown instanceof StringIndexOutOfBoundsException) {
            return request.parameterNames()
                    .filter(name -> name.lastIndexOf('[') > name.lastIndexOf(']'))
                    .findFirst()
                    .map(name -> locate(
                            name,
                            PathStep.parse(name.substring(0, name.lastIndexOf('['))),
                            ValueError.malformed(MessageCode.MALFORMED).withSubject(MessageCode.KEY),
                            request))
                    .orElse(null);
        }
        boolean unparsable = thrown instanceof NumberFormatException;
        return request.formObjects()
                .flatMap(FormObject::sentPaths)
                .filter(sent -> sent.isListElement() && unparsable == (indexOf(sent) == null))
                // The binder's limit can be configured, so the culprit is the index that is furthest out of range.
                .max(Comparator.comparingLong(
                        sent -> Integer.toUnsignedLong(Objects.requireNonNullElse(indexOf(sent), 0))))
                .map(sent -> locate(sent.parameter(), sent.path(), badIndex(sent.lastStep()), request))
                .orElse(null);
    }

    private static @Nullable Integer indexOf(FormObject.SentPath sent) {
        try {
            return Integer.valueOf(sent.lastStep().text());
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static LocatedError locate(
            String parameter, List<PathStep> path, ValueError error, HandlerRequest request) {
        return ArgumentSource.named("", request.sectionOfParameter(parameter)).locate(path, null, error);
    }
}
