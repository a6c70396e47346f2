package io.github.robustness.internal.render.value;

import io.github.robustness.internal.engine.MapBackedInputError;
import io.github.robustness.internal.render.application.Messages;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;

/** Knows the types of Spring and Bean Validation that hold a rejected value, and describes them without it. */
public final class ValidationErrors {

    private static final boolean BEAN_VALIDATION =
            ClassUtils.isPresent("jakarta.validation.ConstraintViolation", ValidationErrors.class.getClassLoader());

    private ValidationErrors() {}

    /** Returns whether the value is an {@code ObjectError}, a {@code FieldError} or a {@code ConstraintViolation}. */
    static boolean isError(Object value) {
        return value instanceof ObjectError || (BEAN_VALIDATION && BeanValidation.isViolation(value));
    }

    /** Returns the errors in a result of validation, such as a {@code BindingResult}. For other values it is null. */
    static @Nullable List<?> errorsIn(Object value) {
        if (value instanceof Errors errors) {
            return errors.getAllErrors();
        }
        if (value instanceof ParameterValidationResult result) {
            String name = String.valueOf(result.getMethodParameter().getParameterName());
            return result.getResolvableErrors().stream()
                    .map(error -> asObjectError(name, error))
                    .toList();
        }
        return value instanceof MethodValidationResult result ? errorsIn(result) : null;
    }

    private static List<Object> errorsIn(MethodValidationResult result) {
        List<Object> all = new ArrayList<>();
        result.getParameterValidationResults().forEach(it -> all.addAll(Objects.requireNonNull(errorsIn((Object) it))));
        result.getCrossParameterValidationResults().forEach(it -> all.add(asObjectError("", it)));
        return all;
    }

    private static ObjectError asObjectError(String parameter, MessageSourceResolvable error) {
        return error instanceof ObjectError already
                ? already
                : new FieldError(
                        "", parameter, null, false, error.getCodes(), error.getArguments(), error.getDefaultMessage());
    }

    /** Describes one error by its Java names. The input feature, where it can, gives the names on the wire instead. */
    public static MapBackedInputError describe(Object error, Messages messages) {
        if (!(error instanceof ObjectError objectError)) {
            return BeanValidation.describe(error);
        }
        String code = objectError.getCode() == null ? "" : objectError.getCode();
        if (!(error instanceof FieldError fieldError)) {
            return MapBackedInputError.of("", code, messages.resolve(objectError));
        }
        // The default message of a binding failure quotes the rejected value.
        MessageSourceResolvable message = fieldError.isBindingFailure()
                ? new DefaultMessageSourceResolvable(
                        fieldError.getCodes(), fieldError.getArguments(), "is not a valid value")
                : fieldError;
        return MapBackedInputError.of(fieldError.getField(), code, messages.resolve(message));
    }

    /** A class of its own, so that it is loaded only if Bean Validation is on the class path. */
    private static final class BeanValidation {

        static boolean isViolation(Object value) {
            return value instanceof ConstraintViolation;
        }

        static MapBackedInputError describe(Object error) {
            ConstraintViolation<?> violation = (ConstraintViolation<?>) error;
            Path path = violation.getPropertyPath();
            String field = path.toString();
            // The path of a method's parameter starts with the method's name, which means nothing to the caller.
            if (path.iterator().hasNext() && path.iterator().next().getKind() == ElementKind.METHOD) {
                field = field.substring(field.indexOf('.') + 1);
            }
            String code = violation
                    .getConstraintDescriptor()
                    .getAnnotation()
                    .annotationType()
                    .getSimpleName();
            return MapBackedInputError.of(field, code, violation.getMessage());
        }
    }
}
