package io.github.robustness.internal.feature.input;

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
record BindingErrors(Origins origins, Conversions conversions) {

    List<InputError> of(Errors errors) {
        Object target = errors instanceof BindingResult result ? result.getTarget() : null;
        Origin origin = errors instanceof MethodArgumentNotValidException invalid
                ? origins.of(invalid.getParameter())
                : origins.ofObject(target);
        return errors.getAllErrors().stream()
                .map(error -> error(error, origin, List.of(), target))
                .toList();
    }

    List<InputError> of(MethodValidationResult result) {
        List<InputError> all = new ArrayList<>();
        List<MethodParameter> handlers = origins.request().parametersOf(result);
        Map<Integer, Origin> known = new HashMap<>();
        for (ParameterValidationResult invalid : result.getParameterValidationResults()) {
            MethodParameter parameter = invalid.getMethodParameter();
            Origin origin = handlers != null || result instanceof HandlerMethodValidationException
                    ? known.computeIfAbsent(
                            parameter.getParameterIndex(),
                            i -> origins.of(handlers != null ? handlers.get(i) : parameter))
                    : Origin.named(invalid instanceof ParameterErrors ? "" : Origins.javaName(parameter), null);
            Integer index = invalid.getContainerIndex();
            Object key = invalid.getContainerKey();
            List<Step> element = index == null && key == null ? List.of() : List.of(Step.element(index, key));
            for (MessageSourceResolvable error : invalid.getResolvableErrors()) {
                Violations.Path path =
                        origin instanceof Document && Libraries.BEAN_VALIDATION && !(error instanceof ObjectError)
                                ? Violations.pathOf(invalid, error)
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
        result.getCrossParameterValidationResults().forEach(error -> all.add(InputError.of("", null, violated(error))));
        return all;
    }

    private InputError error(
            MessageSourceResolvable error, Origin origin, List<Step> before, @Nullable Object argument) {
        // The violation has each key whole, where Spring's path has only text.
        Violations.Path exact =
                origin instanceof Document && Libraries.BEAN_VALIDATION ? Violations.pathOf(error) : null;
        if (exact != null) {
            return origin.error(exact.steps(), exact.root(), violated(error));
        }
        List<Step> path = new ArrayList<>(before);
        String message = error.getDefaultMessage();
        if (error instanceof FieldError field) {
            path.addAll(Step.parse(field.getField()));
            if (field.isBindingFailure()) {
                Field declared = origin instanceof FormObject form ? form.fieldAt(path) : null;
                if (declared != null && field.contains(TypeMismatchException.class)) {
                    path.addAll(conversions.elementOf(
                            field.unwrap(TypeMismatchException.class), new TypeDescriptor(declared)));
                }
                return origin.error(path, argument, unbound(field, declared));
            }
        } else if (message != null && message.startsWith(NullChecks.KOTLIN)) {
            return origin.error(List.of(Step.name(NullChecks.nameIn(message))), argument, Complaint.REQUIRED);
        }
        return origin.error(path, argument, violated(error));
    }

    private static Complaint violated(MessageSourceResolvable error) {
        return new Complaint(codeOf(error), messages -> messages.resolve(error));
    }

    private static String codeOf(MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
    }

    /** Spring's default message quotes the value and names classes. Its codes still find the application's. */
    private Complaint unbound(FieldError error, @Nullable Field field) {
        Complaint complaint = error.contains(TypeMismatchException.class)
                ? conversions.of(
                        error.unwrap(TypeMismatchException.class), field == null ? null : new TypeDescriptor(field))
                : codeOf(error).endsWith(Complaint.REQUIRED.code()) ? Complaint.REQUIRED : Complaint.INVALID;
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
