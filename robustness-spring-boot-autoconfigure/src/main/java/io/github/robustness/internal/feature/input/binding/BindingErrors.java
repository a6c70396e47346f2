package io.github.robustness.internal.feature.input.binding;

import io.github.robustness.internal.feature.input.json.BodyDocument;
import io.github.robustness.internal.feature.input.library.NullCheckMessages;
import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.PathStep;
import io.github.robustness.internal.feature.input.message.ValueError;
import io.github.robustness.internal.feature.input.request.ArgumentSources;
import io.github.robustness.internal.feature.input.request.FormObject;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MethodInvocationException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Makes the errors that a data binder or Spring's method validation has collected. */
public record BindingErrors(ArgumentSources sources, ConversionErrors conversions) {

    public List<LocatedError> of(Errors errors) {
        return locateAll(errors.getAllErrors(), errors);
    }

    private List<LocatedError> locateAll(List<ObjectError> wanted, Errors errors) {
        Object target = errors instanceof BindingResult result ? result.getTarget() : null;
        ArgumentSource source = errors instanceof MethodArgumentNotValidException invalid
                ? sources.of(invalid.getParameter())
                : sources.ofObject(target);
        return wanted.stream()
                .map(error -> locate(error, source, List.of(), target))
                .toList();
    }

    /**
     * Locates a single error that a rule shows. It may be from Spring's exception, or from one of the application's.
     */
    public LocatedError ofSingle(ObjectError error, Throwable exception) {
        if (exception instanceof Errors errors && containsSame(errors.getAllErrors(), error)) {
            return locateAll(List.of(error), errors).get(0);
        }
        if (exception instanceof MethodValidationResult result) {
            for (ParameterValidationResult invalid : result.getParameterValidationResults()) {
                if (containsSame(invalid.getResolvableErrors(), error)) {
                    return locateInArgument(error, invalid, sourceOf(invalid, result, new HashMap<>()));
                }
            }
        }
        ConstraintViolations.JavaPath path =
                OptionalLibraries.BEAN_VALIDATION ? ConstraintViolations.pathOf(error) : null;
        Object validated = path == null ? null : path.root();
        return locate(
                error,
                validated != null ? sources.ofObject(validated) : sources.ofObjectNamed(error.getObjectName()),
                List.of(),
                validated);
    }

    /** Compares by identity, because an error's {@code equals} calls that of the rejected value. */
    private static boolean containsSame(List<?> errors, Object wanted) {
        return errors.stream().anyMatch(error -> error == wanted);
    }

    public List<LocatedError> of(MethodValidationResult result) {
        List<LocatedError> errors = new ArrayList<>();
        // A list argument has one result for each invalid element, and finding its source is costly.
        Map<Integer, ArgumentSource> sourceByIndex = new HashMap<>();
        for (ParameterValidationResult invalid : result.getParameterValidationResults()) {
            ArgumentSource source = sourceOf(invalid, result, sourceByIndex);
            invalid.getResolvableErrors().forEach(error -> errors.add(locateInArgument(error, invalid, source)));
        }
        result.getCrossParameterValidationResults()
                .forEach(error -> errors.add(LocatedError.of("", null, constraintError(error))));
        return errors;
    }

    private ArgumentSource sourceOf(
            ParameterValidationResult invalid, MethodValidationResult result, Map<Integer, ArgumentSource> cache) {
        MethodParameter parameter = invalid.getMethodParameter();
        List<MethodParameter> fromRequest = sources.request().parametersOf(result);
        if (fromRequest == null && !(result instanceof HandlerMethodValidationException)) {
            // A service's argument is not from the request, so it keeps Java's names.
            return ArgumentSource.named(
                    invalid instanceof ParameterErrors ? "" : ArgumentSources.javaName(parameter), null);
        }
        return cache.computeIfAbsent(
                parameter.getParameterIndex(), i -> sources.of(fromRequest != null ? fromRequest.get(i) : parameter));
    }

    private LocatedError locateInArgument(
            MessageSourceResolvable error, ParameterValidationResult invalid, ArgumentSource source) {
        ConstraintViolations.JavaPath path = prefersViolationPath(source) && !(error instanceof ObjectError)
                ? ConstraintViolations.pathOf(invalid, error)
                : null;
        if (path != null) {
            return source.locate(path.steps(), path.root(), constraintError(error));
        }
        Integer index = invalid.getContainerIndex();
        Object key = invalid.getContainerKey();
        return index == null && key == null
                ? locate(error, source, List.of(), invalid.getArgument())
                : locate(error, source, List.of(PathStep.element(index, key)), invalid.getContainer());
    }

    /** In a body, a map's key can be any text. The violation has each key whole, where Spring's path is one string. */
    private static boolean prefersViolationPath(ArgumentSource source) {
        return source instanceof BodyDocument && OptionalLibraries.BEAN_VALIDATION;
    }

    /** The prefix leads from the argument to the object that was validated. It is empty unless that is an element. */
    private LocatedError locate(
            MessageSourceResolvable error, ArgumentSource source, List<PathStep> prefix, @Nullable Object argument) {
        ConstraintViolations.JavaPath exact = prefersViolationPath(source) ? ConstraintViolations.pathOf(error) : null;
        if (exact != null) {
            return source.locate(exact.steps(), exact.root(), constraintError(error));
        }
        if (error instanceof FieldError fieldError) {
            List<PathStep> path = new ArrayList<>(prefix);
            path.addAll(PathStep.parse(fieldError.getField()));
            return fieldError.isBindingFailure()
                    ? locateBindingFailure(fieldError, source, path, argument)
                    : source.locate(path, argument, constraintError(error));
        }
        LocatedError missing = error instanceof ObjectError it ? missingKotlinArgument(it, source) : null;
        return missing != null ? missing : source.locate(prefix, argument, constraintError(error));
    }

    /**
     * {@code DataBinder} (6.2, 7.1) turns a Kotlin constructor's failed null check into an error that is named after
     * the constructor's class, and has the exception's message. Returns null for any other error.
     */
    private static @Nullable LocatedError missingKotlinArgument(ObjectError error, ArgumentSource source) {
        String name = NullCheckMessages.kotlinNameIn(error.getDefaultMessage());
        if (name == null) {
            return null;
        }
        LocatedError located = source instanceof FormObject form
                ? FormConstructorErrors.missingArgument(form, error.getObjectName(), name)
                : null;
        return located != null ? located : source.locate(List.of(PathStep.name(name)), null, ValueError.REQUIRED);
    }

    private LocatedError locateBindingFailure(
            FieldError error, ArgumentSource source, List<PathStep> path, @Nullable Object argument) {
        if (!error.contains(TypeMismatchException.class)) {
            boolean required = codeOf(error).endsWith(ValueError.REQUIRED.code()) || isNullCheckOfSetter(error, path);
            return source.locate(
                    path, argument, withSpringsCodes(error, required ? ValueError.REQUIRED : ValueError.INVALID));
        }
        TypeMismatchException mismatch = error.unwrap(TypeMismatchException.class);
        Field field = source instanceof FormObject form ? form.fieldAt(path) : null;
        TypeDescriptor declared = field == null ? null : new TypeDescriptor(field);
        List<PathStep> fullPath = new ArrayList<>(path);
        fullPath.addAll(conversions.stepToBadElement(mismatch, declared));
        return source.locate(fullPath, argument, withSpringsCodes(error, conversions.expected(mismatch, declared)));
    }

    /** The binder converts an empty parameter to null, which a setter may refuse. */
    private static boolean isNullCheckOfSetter(FieldError error, List<PathStep> path) {
        return error.contains(MethodInvocationException.class)
                && !path.isEmpty()
                && path.get(path.size() - 1)
                        .text()
                        .equals(NullCheckMessages.nameIn(
                                error.unwrap(MethodInvocationException.class).getCause()));
    }

    private static ValueError constraintError(MessageSourceResolvable error) {
        return new ValueError(codeOf(error), messages -> messages.resolve(error));
    }

    /** The last of Spring's message codes is the most general one, such as {@code Size}. */
    private static String codeOf(MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
    }

    /**
     * Uses the application's message for one of the error's codes, if it has one, and otherwise ours. Spring's default
     * message is never used, because it quotes the value and names classes.
     */
    private static ValueError withSpringsCodes(FieldError error, ValueError ours) {
        return ours.withMessage(messages -> messages.resolve(
                new DefaultMessageSourceResolvable(
                        error.getCodes(), error.getArguments(), ours.message().resolve(messages)) {
                    @Override
                    public boolean shouldRenderDefaultMessage() {
                        return false;
                    }
                }));
    }
}
