package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.json.BodyDocument;
import io.github.robustness.internal.feature.input.location.ArgumentSource;
import io.github.robustness.internal.feature.input.location.RequestSection;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.multipart.MultipartFile;

/**
 * Finds the part of the request that MVC read a handler's argument from.
 *
 * @param placeholders resolves a {@code ${...}} in the name that an annotation gives, as MVC does
 */
public record ArgumentSources(HandlerRequest request, JacksonAdapters jackson, UnaryOperator<String> placeholders) {

    public ArgumentSource of(MethodParameter parameter) {
        if (HandlerRequest.isBody(parameter)) {
            return document(parameter, "", request.servlet().getContentType());
        }
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            ArgumentSource source = ofAnnotation(annotation, parameter);
            if (source != null) {
                return source;
            }
        }
        // Without an annotation, MVC reads a simple value from a parameter, and binds anything else as a form object.
        ResolvableType type = typeOf(parameter);
        return isSimpleValue(type) ? requestParameter(javaName(parameter)) : new FormObject(type, request);
    }

    private @Nullable ArgumentSource ofAnnotation(Annotation annotation, MethodParameter parameter) {
        if (annotation instanceof RequestParam it) {
            return requestParameter(name(it.name(), it.value(), parameter));
        } else if (annotation instanceof PathVariable it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), RequestSection.PATH);
        } else if (annotation instanceof MatrixVariable it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), RequestSection.PATH);
        } else if (annotation instanceof RequestHeader it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), RequestSection.HEADER);
        } else if (annotation instanceof CookieValue it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), RequestSection.COOKIE);
        } else if (annotation instanceof RequestPart it) {
            String name = name(it.name(), it.value(), parameter);
            return document(parameter, name, contentTypeOfPart(name));
        } else if (annotation instanceof RequestAttribute it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), null);
        } else if (annotation instanceof SessionAttribute it) {
            return ArgumentSource.named(name(it.name(), it.value(), parameter), null);
        }
        return null;
    }

    private ArgumentSource requestParameter(String name) {
        return ArgumentSource.named(name, request.sectionOfParameter(name));
    }

    private static boolean isSimpleValue(ResolvableType type) {
        boolean isList = type.isArray() || Collection.class.isAssignableFrom(type.toClass());
        Class<?> single = (isList ? type.getNested(2) : type).toClass();
        return BeanUtils.isSimpleValueType(single) || single == MultipartFile.class || single == Part.class;
    }

    /** For an object that the application validated itself. It is taken for the handler's argument of the same type. */
    public ArgumentSource ofObject(@Nullable Object object) {
        MethodParameter parameter = findParameter(it -> typeOf(it).toClass().isInstance(object));
        return parameter == null ? ArgumentSource.named("", null) : of(parameter);
    }

    /** For errors that know only their object's name. MVC derives that name from the argument's class. */
    public ArgumentSource ofObjectNamed(String objectName) {
        MethodParameter parameter = findParameter(
                it -> ClassUtils.getShortNameAsProperty(typeOf(it).toClass()).equals(objectName));
        return parameter == null ? ArgumentSource.named("", null) : of(parameter);
    }

    /** The source of the first argument whose class has this field; null if there is none. */
    public @Nullable ArgumentSource ofArgumentWithProperty(String javaName) {
        MethodParameter parameter =
                findParameter(it -> ReflectionUtils.findField(typeOf(it).toClass(), javaName) != null);
        return parameter == null ? null : of(parameter);
    }

    public BodyDocument body() {
        return document(
                findParameter(HandlerRequest::isBody), "", request.servlet().getContentType());
    }

    /** The body or the part that has these headers. */
    BodyDocument documentWith(HttpHeaders headers) {
        String contentType = headers.getFirst(HttpHeaders.CONTENT_TYPE);
        String disposition = request.isMultipart() ? headers.getFirst(HttpHeaders.CONTENT_DISPOSITION) : null;
        String part = disposition == null
                ? null
                : ContentDisposition.parse(disposition).getName();
        return part == null
                ? document(findParameter(HandlerRequest::isBody), "", contentType)
                : document(findParameter(it -> part.equals(partName(it))), part, contentType);
    }

    private @Nullable MethodParameter findParameter(Predicate<MethodParameter> matches) {
        return request.parameters().stream().filter(matches).findFirst().orElse(null);
    }

    private BodyDocument document(@Nullable MethodParameter parameter, String part, @Nullable String contentType) {
        MediaType media = contentType == null ? MediaType.ALL : MediaType.parseMediaType(contentType);
        boolean isJson = media.getSubtype().equals("json") || "json".equals(media.getSubtypeSuffix());
        if (parameter == null) {
            return new BodyDocument(part, isJson, null, jackson.typesFor(Object.class, media));
        }
        ResolvableType type = typeOf(parameter);
        return new BodyDocument(part, isJson, type.getType(), jackson.typesFor(type.toClass(), media));
    }

    /** Returns null if the parameter is no {@code @RequestPart}. */
    @Nullable
    String partName(MethodParameter parameter) {
        RequestPart part = parameter.getParameterAnnotation(RequestPart.class);
        return part == null ? null : name(part.name(), part.value(), parameter);
    }

    private @Nullable String contentTypeOfPart(String name) {
        try {
            Part part = request.isMultipart() ? request.servlet().getPart(name) : null;
            return part == null ? null : part.getContentType();
        } catch (IOException | ServletException | IllegalStateException e) {
            return MediaType.APPLICATION_JSON_VALUE; // The parts can no longer be read. JSON is the most likely type.
        }
    }

    /** The parameter's type, with a generic controller's type variables resolved, and without a holder around it. */
    static ResolvableType typeOf(MethodParameter parameter) {
        ResolvableType type = ResolvableType.forType(
                GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass()));
        while (type.toClass() == Optional.class || HttpEntity.class.isAssignableFrom(type.toClass())) {
            type = type.getGeneric(0);
        }
        return type.resolve() == null ? ResolvableType.forClass(Object.class) : type;
    }

    private String name(String name, String alias, MethodParameter parameter) {
        String given = name.isEmpty() ? alias : name;
        return given.isEmpty() ? javaName(parameter) : placeholders.apply(given);
    }

    public static String javaName(MethodParameter parameter) {
        return Objects.requireNonNullElseGet(
                parameter.getParameterName(), () -> parameter.getParameter().getName());
    }
}
