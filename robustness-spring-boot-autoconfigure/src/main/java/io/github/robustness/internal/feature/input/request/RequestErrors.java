package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import jakarta.servlet.http.Cookie;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MissingMatrixVariableException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;
import org.springframework.web.util.WebUtils;

/** The errors that MVC and the container find before any value is converted. */
public final class RequestErrors {
    private RequestErrors() {}

    public static List<LocatedError> of(CaughtFailure failure, ArgumentSources origins) {
        HandlerRequest request = origins.request();
        Throwable exception = failure.exception();
        if (exception instanceof MissingServletRequestParameterException it) {
            return missing(
                    it,
                    it.getParameterName(),
                    request.whereIs(it.getParameterName()),
                    request.servlet().getParameter(it.getParameterName()));
        } else if (exception instanceof MissingRequestHeaderException it) {
            return missing(
                    it,
                    it.getHeaderName(),
                    RequestSection.HEADER,
                    request.servlet().getHeader(it.getHeaderName()));
        } else if (exception instanceof MissingRequestCookieException it) {
            Cookie cookie = WebUtils.getCookie(request.servlet(), it.getCookieName());
            return missing(it, it.getCookieName(), RequestSection.COOKIE, cookie == null ? null : cookie.getValue());
        } else if (exception instanceof MissingMatrixVariableException it) {
            return missing(it.getVariableName(), RequestSection.PATH, it.isMissingAfterConversion());
        } else if (exception instanceof MissingPathVariableException it && it.isMissingAfterConversion()) {
            return missing(it.getVariableName(), RequestSection.PATH, true);
        } else if (exception instanceof MissingServletRequestPartException it) {
            return missing(it.getRequestPartName(), RequestSection.FORM, false);
        } else if (exception instanceof UnsatisfiedServletRequestParameterException it) {
            return unsatisfied(it, request);
        } else if (exception instanceof HttpMediaTypeNotSupportedException it) {
            return List.of(ContentTypeErrors.errorOf(it, origins));
        } else if (exception instanceof MaxUploadSizeExceededException) {
            return List.of(LocatedError.of("", RequestSection.FORM, ValueError.malformed(MessageCode.TOO_LARGE)));
        } else if (exception instanceof MultipartException) {
            return request.isMultipart()
                    ? List.of(LocatedError.of("", RequestSection.FORM, ValueError.malformed(MessageCode.MALFORMED)))
                    : List.of(ContentTypeErrors.ofRequest(List.of(MediaType.MULTIPART_FORM_DATA), request));
        }
        // Each container refuses a bad percent escape with an exception of its own.
        Declared declared = failure.declared();
        return declared != null && declared.status() == 400 && declared.response() == null
                ? badEscapes(request)
                : List.of();
    }

    private static List<LocatedError> missing(
            MissingRequestValueException exception, String name, RequestSection in, @Nullable String sent) {
        return missing(name, in, exception.isMissingAfterConversion() && StringUtils.hasText(sent));
    }

    /** Spring also calls a value missing that was sent, and that a converter turned into null. */
    private static List<LocatedError> missing(String name, RequestSection in, boolean sent) {
        return List.of(LocatedError.of(name, in, sent ? ValueError.INVALID : ValueError.REQUIRED));
    }

    /** Of the mappings that ask for certain parameters, the one that the request comes nearest to. */
    private static List<LocatedError> unsatisfied(
            UnsatisfiedServletRequestParameterException exception, HandlerRequest request) {
        return exception.getParamConditionGroups().stream()
                .map(conditions -> Arrays.stream(conditions)
                        .flatMap(condition -> unmet(condition, exception.getActualParams(), request).stream())
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static Optional<LocatedError> unmet(
            String condition, Map<String, String[]> actual, HandlerRequest request) {
        int equals = condition.indexOf('=');
        boolean negated = condition.charAt(Math.max(equals - 1, 0)) == '!';
        String name = equals < 0
                ? condition.substring(negated ? 1 : 0)
                : condition.substring(0, negated ? equals - 1 : equals);
        String[] sent = actual.get(name);
        String wanted = equals < 0 ? null : condition.substring(equals + 1);
        boolean matches = sent != null && (wanted == null || (sent.length > 0 && wanted.equals(sent[0])));
        if (matches != negated) {
            return Optional.empty();
        }
        ValueError complaint =
                wanted == null ? ValueError.UNKNOWN : negated ? ValueError.INVALID : ValueError.oneOf(List.of(wanted));
        return Optional.of(
                LocatedError.of(name, request.whereIs(name), sent == null ? complaint.missing() : complaint));
    }

    private static List<LocatedError> badEscapes(HandlerRequest request) {
        ValueError complaint = ValueError.malformed(MessageCode.MALFORMED);
        return HandlerRequest.decode(
                                Objects.requireNonNullElse(request.servlet().getRequestURI(), ""))
                        == null
                ? List.of(LocatedError.of("", RequestSection.PATH, complaint))
                : request.queryPairs()
                        .filter(pair -> HandlerRequest.decode(pair) == null)
                        .map(pair -> LocatedError.of(
                                pair.contains("=") ? HandlerRequest.nameOf(pair) : "", RequestSection.QUERY, complaint))
                        .toList();
    }
}
