package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** Makes the errors that MVC or the container finds before any value is converted, such as a missing parameter. */
public final class RequestErrors {

    private RequestErrors() {}

    /** Returns an empty list if the failure is of no such kind. */
    public static List<LocatedError> of(CaughtFailure failure, ArgumentSources sources) {
        HandlerRequest request = sources.request();
        Throwable exception = failure.exception();
        if (exception instanceof MissingRequestValueException it) {
            return missingValue(it, request);
        } else if (exception instanceof MissingServletRequestPartException it) {
            return one(it.getRequestPartName(), RequestSection.FORM, ValueError.REQUIRED);
        } else if (exception instanceof UnsatisfiedServletRequestParameterException it) {
            return unmetConditions(it, request);
        } else if (exception instanceof HttpMediaTypeNotSupportedException it) {
            return List.of(ContentTypeErrors.of(it, sources));
        } else if (exception instanceof MultipartException it) {
            return badUpload(it, request);
        }
        return mayBeContainersRejection(failure) ? badPercentEscapes(request) : List.of();
    }

    private static List<LocatedError> one(String name, RequestSection section, ValueError error) {
        return List.of(LocatedError.of(name, section, error));
    }

    /** Spring also calls a value missing if it was sent and a converter turned it into null. That value is invalid. */
    private static List<LocatedError> missingValue(MissingRequestValueException exception, HandlerRequest request) {
        HttpServletRequest servlet = request.servlet();
        ValueError error = exception.isMissingAfterConversion() ? ValueError.INVALID : ValueError.REQUIRED;
        if (exception instanceof MissingServletRequestParameterException it) {
            String name = it.getParameterName();
            return one(name, request.sectionOfParameter(name), requiredIfBlank(servlet.getParameter(name), error));
        } else if (exception instanceof MissingRequestHeaderException it) {
            String name = it.getHeaderName();
            return one(name, RequestSection.HEADER, requiredIfBlank(servlet.getHeader(name), error));
        } else if (exception instanceof MissingRequestCookieException it) {
            Cookie cookie = WebUtils.getCookie(servlet, it.getCookieName());
            String sent = cookie == null ? null : cookie.getValue();
            return one(it.getCookieName(), RequestSection.COOKIE, requiredIfBlank(sent, error));
        } else if (exception instanceof MissingMatrixVariableException it) {
            return one(it.getVariableName(), RequestSection.PATH, error);
        } else if (exception instanceof MissingPathVariableException it && it.isMissingAfterConversion()) {
            return one(it.getVariableName(), RequestSection.PATH, error);
        }
        return List.of();
    }

    private static ValueError requiredIfBlank(@Nullable String sent, ValueError otherwise) {
        return StringUtils.hasText(sent) ? otherwise : ValueError.REQUIRED;
    }

    /** Several mappings may share the path. This lists what is wrong for the one with the fewest unmet conditions. */
    private static List<LocatedError> unmetConditions(
            UnsatisfiedServletRequestParameterException exception, HandlerRequest request) {
        return exception.getParamConditionGroups().stream()
                .map(conditions -> unmetConditions(conditions, exception.getActualParams(), request))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static List<LocatedError> unmetConditions(
            String[] expressions, Map<String, String[]> parameters, HandlerRequest request) {
        List<LocatedError> errors = new ArrayList<>();
        for (String expression : expressions) {
            ParameterCondition condition = ParameterCondition.parse(expression);
            ValueError error = condition.check(parameters);
            if (error != null) {
                errors.add(LocatedError.of(condition.name(), request.sectionOfParameter(condition.name()), error));
            }
        }
        return errors;
    }

    private static List<LocatedError> badUpload(MultipartException exception, HandlerRequest request) {
        if (exception instanceof MaxUploadSizeExceededException) {
            return one("", RequestSection.FORM, ValueError.malformed(MessageCode.TOO_LARGE));
        }
        return request.isMultipart()
                ? one("", RequestSection.FORM, ValueError.malformed(MessageCode.MALFORMED))
                : List.of(ContentTypeErrors.ofRequest(List.of(MediaType.MULTIPART_FORM_DATA), request));
    }

    /**
     * Each container has its own exception for a bad percent escape. All are a 400 that is no {@code ErrorResponse}.
     */
    private static boolean mayBeContainersRejection(CaughtFailure failure) {
        Declared declared = failure.declared();
        return declared != null && declared.status() == 400 && declared.response() == null;
    }

    private static List<LocatedError> badPercentEscapes(HandlerRequest request) {
        ValueError malformed = ValueError.malformed(MessageCode.MALFORMED);
        if (HandlerRequest.decode(Objects.requireNonNullElse(request.servlet().getRequestURI(), "")) == null) {
            return one("", RequestSection.PATH, malformed);
        }
        // Text without an equals sign may be a value, and a value is never echoed.
        return request.queryPairs()
                .filter(pair -> HandlerRequest.decode(pair) == null)
                .map(pair -> pair.contains("=") ? HandlerRequest.nameOf(pair) : "")
                .map(name -> LocatedError.of(name, RequestSection.QUERY, malformed))
                .toList();
    }
}
