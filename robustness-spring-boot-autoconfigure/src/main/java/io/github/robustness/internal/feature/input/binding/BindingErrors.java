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

/** The errors that a data binder or Spring's method validation collected. */
public record BindingErrors(ArgumentSources origins, ConversionErrors conversions) {

    public List<LocatedError> of(Errors errors) {
        Object target = errors instanceof BindingResult result ? result.getTarget() : null;
        ArgumentSource origin = errors instanceof MethodArgumentNotValidException invalid
                ? origins.of(invalid.getParameter())
                : origins.ofObject(target);
        return errors.getAllErrors().stream()
                .map(error -> error(error, origin, List.of(), target))
                .toList();
    }

    public List<LocatedError> of(MethodValidationResult result) {
        List<LocatedError> all = new ArrayList<>();
        List<MethodParameter> handlers = origins.request().parametersOf(result);
        Map<Integer, ArgumentSource> known = new HashMap<>();
        for (ParameterValidationResult invalid : result.getParameterValidationResults()) {
            MethodParameter parameter = invalid.getMethodParameter();
            ArgumentSource origin = handlers != null || result instanceof HandlerMethodValidationException
                    ? known.computeIfAbsent(
                            parameter.getParameterIndex(),
                            i -> origins.of(handlers != null ? handlers.get(i) : parameter))
                    : ArgumentSource.named(
                            invalid instanceof ParameterErrors ? "" : ArgumentSources.javaName(parameter), null);
            Integer index = invalid.getContainerIndex();
            Object key = invalid.getContainerKey();
            List<PathStep> element = index == null && key == null ? List.of() : List.of(PathStep.element(index, key));
            for (MessageSourceResolvable error : invalid.getResolvableErrors()) {
                ConstraintViolations.Path path = origin instanceof BodyDocument
                                && OptionalLibraries.BEAN_VALIDATION
                                && !(error instanceof ObjectError)
                        ? ConstraintViolations.pathOf(invalid, error)
                        : null;
                all.add(
                        path != null
                                ? origin.error(path.steps(), path.root(), violated(error))
                                : error(
                                        error,
                                        origin,
                                        element,
                                        element.isEmpty() ? invalid.getArgument() : invalid.getContainer()));
            }
        }
        result.getCrossParameterValidationResults()
                .forEach(error -> all.add(LocatedError.of("", null, violated(error))));
        return all;
    }

    private LocatedError error(
            MessageSourceResolvable error, ArgumentSource origin, List<PathStep> before, @Nullable Object argument) {
        // The violation has each key whole, where Spring's path has only text.
        ConstraintViolations.Path exact = origin instanceof BodyDocument && OptionalLibraries.BEAN_VALIDATION
                ? ConstraintViolations.pathOf(error)
                : null;
        if (exact != null) {
            return origin.error(exact.steps(), exact.root(), violated(error));
        }
        List<PathStep> path = new ArrayList<>(before);
        String message = error.getDefaultMessage();
        if (error instanceof FieldError field) {
            path.addAll(PathStep.parse(field.getField()));
            if (field.isBindingFailure()) {
                Field declared = origin instanceof FormObject form ? form.fieldAt(path) : null;
                if (declared != null && field.contains(TypeMismatchException.class)) {
                    path.addAll(conversions.elementOf(
                            field.unwrap(TypeMismatchException.class), new TypeDescriptor(declared)));
                }
                return origin.error(path, argument, unbound(field, declared));
            }
        } else if (message != null && message.startsWith(NullCheckMessages.KOTLIN)) {
            return origin.error(
                    List.of(PathStep.name(NullCheckMessages.nameIn(message))), argument, ValueError.REQUIRED);
        }
        return origin.error(path, argument, violated(error));
    }

    private static ValueError violated(MessageSourceResolvable error) {
        return new ValueError(codeOf(error), messages -> messages.resolve(error));
    }

    private static String codeOf(MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
    }

    /** Spring's default message quotes the value and names classes. Its codes still find the application's. */
    private ValueError unbound(FieldError error, @Nullable Field field) {
        ValueError complaint = error.contains(TypeMismatchException.class)
                ? conversions.of(
                        error.unwrap(TypeMismatchException.class), field == null ? null : new TypeDescriptor(field))
                : codeOf(error).endsWith(ValueError.REQUIRED.code()) ? ValueError.REQUIRED : ValueError.INVALID;
        return complaint.saying(messages -> messages.resolve(
                new DefaultMessageSourceResolvable(
                        error.getCodes(),
                        error.getArguments(),
                        complaint.message().in(messages)) {
                    @Override
                    public boolean shouldRenderDefaultMessage() {
                        return false;
                    }
                }));
    }
}
