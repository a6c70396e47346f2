package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.location.RequestSection;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;

/** A failed request, together with the handler method that MVC chose for it. */
public record HandlerRequest(HttpServletRequest servlet) {

    /** The prefix of the request attributes that {@code HandlerMapping} declares. Spring MVC may be absent. */
    private static final String MAPPING = "org.springframework.web.servlet.HandlerMapping.";

    private @Nullable HandlerMethod handler() {
        return servlet.getAttribute(MAPPING + "bestMatchingHandler") instanceof HandlerMethod it ? it : null;
    }

    /** The handler's parameters; empty if the request has no handler method. */
    public List<MethodParameter> parameters() {
        HandlerMethod handler = handler();
        return handler == null ? List.of() : List.of(handler.getMethodParameters());
    }

    /**
     * Returns a method's parameters if MVC fills them from this request. That is so for the handler, and for the
     * {@code @ModelAttribute} methods of its controller. Returns null for any other method, such as a service's.
     */
    public @Nullable List<MethodParameter> parametersOf(Class<?> owner, String name, List<Class<?>> types) {
        HandlerMethod handler = handler();
        if (handler == null || !handler.getBeanType().isAssignableFrom(owner)) {
            return null;
        }
        if (handler.getMethod().getName().equals(name)
                && List.of(handler.getMethod().getParameterTypes()).equals(types)) {
            return parameters();
        }
        Method method = ReflectionUtils.findMethod(handler.getBeanType(), name, types.toArray(Class<?>[]::new));
        return method != null && AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class)
                ? List.of(new HandlerMethod(handler.getBean(), method).getMethodParameters())
                : null;
    }

    /** Returns the validated method's parameters if MVC fills them from this request, and otherwise null. */
    public @Nullable List<MethodParameter> parametersOf(MethodValidationResult result) {
        Method method = result.getMethod();
        return parametersOf(result.getTarget().getClass(), method.getName(), List.of(method.getParameterTypes()));
    }

    /**
     * The handler's arguments, each seen as a form object. One that is no form has no property that a parameter names.
     */
    public Stream<FormObject> formObjects() {
        return parameters().stream()
                .filter(parameter -> !isBody(parameter))
                .map(parameter -> new FormObject(ArgumentSources.typeOf(parameter), this));
    }

    public Stream<String> parameterNames() {
        return servlet.getParameterMap().keySet().stream();
    }

    /**
     * Whether a parameter's name may have an index or a key. This does not ask for the parameters, because the
     * container would then read a form's body, and might throw.
     */
    public boolean mayHaveIndexedParameter() {
        String query = Objects.requireNonNullElse(servlet.getQueryString(), "");
        return query.contains("[") || query.contains("%5B") || query.contains("%5b") || isForm();
    }

    static boolean isBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    }

    boolean expectsBody() {
        return parameters().stream().anyMatch(HandlerRequest::isBody);
    }

    boolean isForm() {
        String type = servlet.getContentType();
        return StringUtils.startsWithIgnoreCase(type, MediaType.APPLICATION_FORM_URLENCODED_VALUE) || isMultipart();
    }

    boolean isMultipart() {
        return StringUtils.startsWithIgnoreCase(servlet.getContentType(), "multipart/");
    }

    /**
     * Tells a query parameter from a form field, which the servlet API merges. A parameter that was not sent belongs to
     * the form, if the request has one.
     */
    public RequestSection sectionOfParameter(String name) {
        return isForm() && queryPairs().noneMatch(pair -> name.equals(nameOf(pair)))
                ? RequestSection.FORM
                : RequestSection.QUERY;
    }

    /** Says where a data binder found a value. Without such a parameter, it tries path variables and then headers. */
    RequestSection sectionOfBoundValue(String name) {
        if (!name.isEmpty() && servlet.getParameter(name) == null) {
            if (servlet.getAttribute(MAPPING + "uriTemplateVariables") instanceof Map<?, ?> variables
                    && variables.containsKey(name)) {
                return RequestSection.PATH;
            }
            if (servlet.getHeader(name) != null) {
                return RequestSection.HEADER;
            }
        }
        return sectionOfParameter(name);
    }

    /** The {@code name=value} pairs of the query, not yet decoded. */
    Stream<String> queryPairs() {
        return Arrays.stream(StringUtils.tokenizeToStringArray(servlet.getQueryString(), "&"));
    }

    static String nameOf(String pair) {
        int equals = pair.indexOf('=');
        String name = equals < 0 ? pair : pair.substring(0, equals);
        return Objects.requireNonNullElse(decode(name), name);
    }

    /** Returns null if the text has a bad percent escape. */
    static @Nullable String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
