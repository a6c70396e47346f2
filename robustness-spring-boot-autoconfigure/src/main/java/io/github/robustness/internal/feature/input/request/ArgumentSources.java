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
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.multipart.MultipartFile;

/** Tells from a handler's parameter where MVC looked for its value. */
public record ArgumentSources(HandlerRequest request, JacksonAdapters jacksons, UnaryOperator<String> placeholders) {

    public ArgumentSource of(MethodParameter parameter) {
        if (HandlerRequest.isBody(parameter)) {
            return document(parameter, "", request.servlet().getContentType());
        }
        for (Annotation annotation : parameter.getParameterAnnotations()) {
            if (annotation instanceof RequestParam it) {
                String name = name(it.name(), it.value(), parameter);
                return ArgumentSource.named(name, request.whereIs(name));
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
        }
        ResolvableType type = typeOf(parameter);
        Class<?> single = (type.isArray() || Collection.class.isAssignableFrom(type.toClass())
                        ? type.getNested(2)
                        : type)
                .toClass();
        if (BeanUtils.isSimpleValueType(single) || single == MultipartFile.class || single == Part.class) {
            String name = name("", "", parameter);
            return ArgumentSource.named(name, request.whereIs(name));
        }
        return new FormObject(type, request);
    }

    /** For an object that the application validated by itself, and which may be one of the handler's arguments. */
    public ArgumentSource ofObject(@Nullable Object object) {
        return request.parameters().stream()
                .filter(parameter -> typeOf(parameter).toClass().isInstance(object))
                .findFirst()
                .map(this::of)
                .orElse(ArgumentSource.named("", null));
    }

    /** The body, or the part, that has these headers. */
    BodyDocument document(HttpHeaders headers) {
        String disposition = request.isMultipart() ? headers.getFirst(HttpHeaders.CONTENT_DISPOSITION) : null;
        String part = disposition == null
                ? null
                : ContentDisposition.parse(disposition).getName();
        MethodParameter read = request.parameters().stream()
                .filter(parameter -> part == null ? HandlerRequest.isBody(parameter) : part.equals(partName(parameter)))
                .findFirst()
                .orElse(null);
        String contentType = headers.getFirst(HttpHeaders.CONTENT_TYPE);
        return document(read, Objects.requireNonNullElse(part, ""), contentType);
    }

    private BodyDocument document(@Nullable MethodParameter parameter, String part, @Nullable String contentType) {
        MediaType media = contentType == null ? MediaType.ALL : MediaType.parseMediaType(contentType);
        boolean json = media.getSubtype().equals("json") || "json".equals(media.getSubtypeSuffix());
        if (parameter == null) {
            return new BodyDocument(part, json, null, jacksons.reading(Object.class, media));
        }
        ResolvableType type = typeOf(parameter);
        return new BodyDocument(part, json, type.getType(), jacksons.reading(type.toClass(), media));
    }

    public BodyDocument body() {
        MethodParameter read = request.parameters().stream()
                .filter(HandlerRequest::isBody)
                .findFirst()
                .orElse(null);
        return document(read, "", request.servlet().getContentType());
    }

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
            return MediaType.APPLICATION_JSON_VALUE; // The parts are gone, and this is the likeliest.
        }
    }

    /** With a generic controller's type variables filled in, and without {@code Optional} or {@code HttpEntity}. */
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
