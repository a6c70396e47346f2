package io.github.robustness.internal.leaf.input;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.InputErrorSource;
import io.github.robustness.internal.render.InputErrors;
import io.github.robustness.internal.render.Messages;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.annotation.RequestParam;

/** A failure's validation errors, without the values that were rejected. */
final class InputErrorFinder implements InputErrorSource {
    private static final int LIMIT = 100;
    private static final boolean BEAN_VALIDATION = ClassUtils.isPresent(
            "jakarta.validation.ConstraintViolationException", InputErrorFinder.class.getClassLoader());

    private final Messages messages;

    InputErrorFinder(Messages messages) {
        this.messages = messages;
    }

    @Override
    public InputErrors errorsOf(CaughtFailure failure) {
        List<Found> all = find(failure.exception());
        List<Map<String, Object>> listed = all.stream()
                .sorted(Comparator.comparing(Found::field)
                        .thenComparing(Found::code)
                        .thenComparing(found -> String.valueOf(found.message.getDefaultMessage())))
                .limit(LIMIT)
                .map(found -> found.describe(messages))
                .toList();
        return new InputErrors(listed, all.size() - listed.size());
    }

    private static List<Found> find(Throwable exception) {
        List<Found> all = new ArrayList<>();
        if (exception instanceof Errors errors) {
            errors.getAllErrors().forEach(error -> all.add(found("", error)));
        } else if (exception instanceof MethodValidationResult result && !result.isForReturnValue()) {
            for (ParameterValidationResult parameter : result.getParameterValidationResults()) {
                Object element = parameter.getContainerIndex() != null
                        ? parameter.getContainerIndex()
                        : parameter.getContainerKey();
                String name = parameter instanceof ParameterErrors ? "" : nameOf(parameter.getMethodParameter());
                String prefix = element == null ? name : name + "[" + element + "]";
                parameter.getResolvableErrors().forEach(error -> all.add(found(prefix, error)));
            }
            result.getCrossParameterValidationResults().forEach(error -> all.add(found("", error)));
        } else if (BEAN_VALIDATION) {
            BeanValidation.collect(exception, all);
        }
        return all;
    }

    /** The name that the client used, as in {@code @RequestParam("page_size")}. */
    private static String nameOf(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .filter(annotation -> annotation.getType().getPackage().equals(RequestParam.class.getPackage()))
                .flatMap(annotation -> annotation.getValue("name", String.class).stream())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseGet(() -> Objects.requireNonNullElse(parameter.getParameterName(), ""));
    }

    private static Found found(String prefix, MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        String code = codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
        if (!(error instanceof FieldError field)) {
            return new Found(prefix, code, error);
        }
        String name = prefix.isEmpty() ? field.getField() : prefix + "." + field.getField();
        // The default message of a failed conversion quotes the value, and names classes.
        return new Found(
                name,
                code,
                field.isBindingFailure()
                        ? new DefaultMessageSourceResolvable(codes, error.getArguments(), "is not a valid value")
                        : error);
    }

    private record Found(String field, String code, MessageSourceResolvable message) {

        Map<String, Object> describe(Messages messages) {
            Map<String, Object> error = new LinkedHashMap<>();
            error.put("field", Text.cut(field, Text.HEADER_LIMIT));
            error.put("code", code);
            error.put("message", Text.cut(messages.resolve(message), Text.HEADER_LIMIT));
            return error;
        }
    }

    /** Loaded only where the optional API is present. */
    private static final class BeanValidation {

        static void collect(Throwable exception, List<Found> all) {
            if (!(exception instanceof ConstraintViolationException thrown)
                    || thrown.getConstraintViolations() == null) {
                return;
            }
            for (ConstraintViolation<?> violation : thrown.getConstraintViolations()) {
                String path = violation.getPropertyPath().toString();
                Iterator<jakarta.validation.Path.Node> nodes =
                        violation.getPropertyPath().iterator();
                boolean inMethod = nodes.hasNext() && nodes.next().getKind() == ElementKind.METHOD;
                all.add(new Found(
                        inMethod ? path.substring(path.indexOf('.') + 1) : path,
                        violation
                                .getConstraintDescriptor()
                                .getAnnotation()
                                .annotationType()
                                .getSimpleName(),
                        new DefaultMessageSourceResolvable(null, null, violation.getMessage())));
            }
        }
    }
}
