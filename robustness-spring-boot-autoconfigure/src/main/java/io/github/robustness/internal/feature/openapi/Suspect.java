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
 * A failure that an operation could have, known only by its classes.
 *
 * @param chain the classes of the exception and its causes; empty for a plain {@code sendError}
 * @param declared as in {@link Statuses}
 * @param preset the ready rule whose failure this is
 * @param bySecurity whether it is Spring Security that sends the status
 */
record Suspect(List<Class<?>> chain, int declared, Preset.@Nullable Condition preset, boolean bySecurity) {

    private static final List<Class<?>> BAD_INPUT = List.of(
            TypeMismatchException.class,
            HttpMessageNotReadableException.class,
            MethodArgumentNotValidException.class,
            HandlerMethodValidationException.class,
            ServletRequestBindingException.class,
            MissingServletRequestPartException.class);

    private static final List<Class<?>> OWN_FAULT = List.of(
            ConversionNotSupportedException.class,
            HttpMessageNotWritableException.class,
            MethodValidationException.class);

    static Suspect sent(int status) {
        return new Suspect(List.of(), status, null, false);
    }

    static Suspect sentBySecurity(int status) {
        return new Suspect(List.of(), status, null, true);
    }

    static Suspect thrown(Class<?> type) {
        int refusal = securitysStatus(type);
        return refusal != Statuses.NONE
                ? new Suspect(List.of(type), refusal, null, true)
                : new Suspect(List.of(type), declaredBy(type), null, false);
    }

    static Suspect wrapped(Class<?> wrapper, Class<?> cause) {
        int declared = declaredBy(wrapper);
        return new Suspect(
                List.of(wrapper, cause), declared != Statuses.NONE ? declared : annotated(cause), null, false);
    }

    static Suspect of(Preset.Condition preset, Class<?> type) {
        return new Suspect(List.of(type), Statuses.NONE, preset, false);
    }

    boolean matches(Preset.Condition condition) {
        return preset != null
                ? preset.messageCode().equals(condition.messageCode())
                : chain.stream().anyMatch(condition::matchesEvery);
    }

    private static int declaredBy(Class<?> type) {
        int annotated = annotated(type);
        if (annotated != Statuses.NONE) {
            return annotated;
        }
        if (OWN_FAULT.stream().anyMatch(it -> it.isAssignableFrom(type))) {
            return 500;
        }
        if (BAD_INPUT.stream().anyMatch(it -> it.isAssignableFrom(type))) {
            return 400;
        }
        if (HttpMediaTypeNotSupportedException.class.isAssignableFrom(type)) {
            return 415;
        }
        return ErrorResponse.class.isAssignableFrom(type) ? Statuses.UNKNOWN : Statuses.NONE;
    }

    private static int annotated(Class<?> type) {
        ResponseStatus found = AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class);
        return found == null ? Statuses.NONE : found.code().value();
    }

    private static int securitysStatus(Class<?> type) {
        if (Causes.isA(type, "org.springframework.security.access.AccessDeniedException")) {
            return 403;
        }
        return SecurityFailures.isBadAuthentication(type) ? 401 : Statuses.NONE;
    }
}
