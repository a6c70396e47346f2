package io.github.robustness.internal.render;

import io.github.robustness.internal.engine.Draft;
import io.github.robustness.internal.engine.Text;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

/**
 * A failure's validation errors, without the values that were rejected.
 *
 * @param listed each with its {@code field}, {@code code} and {@code message}
 */
record Violations(List<Map<String, String>> listed, int omitted) {

    private static final int LIMIT = 100;
    private static final Violations NONE = new Violations(List.of(), 0);
    private static final boolean BEAN_VALIDATION =
            ClassUtils.isPresent("jakarta.validation.ConstraintViolationException", Violations.class.getClassLoader());

    /** Only a 4xx lists any: in a 5xx they are the application's own fault, and its own business. */
    static Violations of(Draft reply, Messages messages) {
        List<Found> all = reply.status() / 100 == 4 ? find(reply.failure().exception()) : List.of();
        if (all.isEmpty()) {
            return NONE;
        }
        Locale locale = messages.locale(reply.failure().request());
        List<Map<String, String>> listed = all.stream()
                .sorted(Comparator.comparing(Found::field)
                        .thenComparing(Found::code)
                        .thenComparing(found -> String.valueOf(found.message.getDefaultMessage())))
                .limit(LIMIT)
                .map(found -> found.describe(messages, locale))
                .toList();
        return new Violations(listed, all.size() - listed.size());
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

        Map<String, String> describe(Messages messages, Locale locale) {
            Map<String, String> error = new LinkedHashMap<>();
            error.put("field", Text.cut(field, Text.HEADER_LIMIT));
            error.put("code", code);
            error.put("message", Text.cut(messages.resolve(message, locale), Text.HEADER_LIMIT));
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
