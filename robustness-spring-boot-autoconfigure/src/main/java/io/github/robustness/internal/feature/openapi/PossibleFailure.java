package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SecurityFailures;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/**
 * A failure that an operation could have. Only its classes are known, since there is no request.
 *
 * @param causeChain the classes of the exception and its causes; empty for a plain {@code sendError}
 * @param declared the status that the failure declares
 * @param preset the condition of the preset's rule that this failure was made up for, if any
 * @param refusedBySecurity whether Spring Security sends the status
 */
record PossibleFailure(
        List<Class<?>> causeChain,
        ExpectedStatus declared,
        Preset.@Nullable Condition preset,
        boolean refusedBySecurity) {

    /** Spring MVC answers these with 400. */
    private static final List<Class<?>> BAD_INPUT = List.of(
            TypeMismatchException.class,
            HttpMessageNotReadableException.class,
            MethodArgumentNotValidException.class,
            HandlerMethodValidationException.class,
            ServletRequestBindingException.class,
            MissingServletRequestPartException.class);

    /** Spring MVC answers these with 500. */
    private static final List<Class<?>> SERVER_FAULTS = List.of(
            ConversionNotSupportedException.class,
            HttpMessageNotWritableException.class,
            MethodValidationException.class);

    static PossibleFailure sent(ExpectedStatus status) {
        return new PossibleFailure(List.of(), status, null, false);
    }

    static PossibleFailure sentBySecurity(ExpectedStatus status) {
        return new PossibleFailure(List.of(), status, null, true);
    }

    static PossibleFailure thrown(Class<?> type) {
        ExpectedStatus refusal = securityStatus(type);
        return refusal.isDeclared()
                ? new PossibleFailure(List.of(type), refusal, null, true)
                : new PossibleFailure(List.of(type), declaredBy(type), null, false);
    }

    /** An exception that declares 400 only because of where it is thrown. */
    static PossibleFailure badInput(Class<?> type) {
        return new PossibleFailure(List.of(type), ExpectedStatus.of(400), null, false);
    }

    static PossibleFailure wrapped(Class<?> wrapper, Class<?> cause) {
        ExpectedStatus declared = declaredBy(wrapper);
        return new PossibleFailure(
                List.of(wrapper, cause), declared.isDeclared() ? declared : annotatedStatus(cause), null, false);
    }

    static PossibleFailure of(Preset.Condition preset, Class<?> type) {
        return new PossibleFailure(List.of(type), ExpectedStatus.UNDECLARED, preset, false);
    }

    boolean matches(Preset.Condition condition) {
        return preset != null
                ? preset.messageCode().equals(condition.messageCode())
                : causeChain.stream().anyMatch(condition::matchesEvery);
    }

    private static ExpectedStatus declaredBy(Class<?> type) {
        ExpectedStatus annotatedStatus = annotatedStatus(type);
        if (annotatedStatus.isDeclared()) {
            return annotatedStatus;
        }
        if (SERVER_FAULTS.stream().anyMatch(it -> it.isAssignableFrom(type))) {
            return ExpectedStatus.of(500);
        }
        if (BAD_INPUT.stream().anyMatch(it -> it.isAssignableFrom(type))) {
            return ExpectedStatus.of(400);
        }
        if (HttpMediaTypeNotSupportedException.class.isAssignableFrom(type)) {
            return ExpectedStatus.of(415);
        }
        return ErrorResponse.class.isAssignableFrom(type) ? ExpectedStatus.UNKNOWN : ExpectedStatus.UNDECLARED;
    }

    private static ExpectedStatus annotatedStatus(Class<?> type) {
        ResponseStatus found = AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class);
        return found == null
                ? ExpectedStatus.UNDECLARED
                : ExpectedStatus.of(found.code().value());
    }

    private static ExpectedStatus securityStatus(Class<?> type) {
        if (Causes.isA(type, "org.springframework.security.access.AccessDeniedException")) {
            return ExpectedStatus.of(403);
        }
        return SecurityFailures.isBadAuthentication(type) ? ExpectedStatus.of(401) : ExpectedStatus.UNDECLARED;
    }
}
