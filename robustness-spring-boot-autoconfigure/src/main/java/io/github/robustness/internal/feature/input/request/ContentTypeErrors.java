package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.feature.input.location.LocatedError;
import io.github.robustness.internal.feature.input.location.RequestSection;
import io.github.robustness.internal.feature.input.message.MessageCode;
import io.github.robustness.internal.feature.input.message.ValueError;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.InputStreamSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;

/** Makes the error for a content type that the handler does not support, whether it is the request's or a part's. */
final class ContentTypeErrors {

    private ContentTypeErrors() {}

    static LocatedError of(HttpMediaTypeNotSupportedException exception, ArgumentSources sources) {
        Part part = findRefusedPart(exception.getContentType(), sources);
        if (part == null) {
            return ofRequest(exception.getSupportedMediaTypes(), sources.request());
        }
        ValueError error = expected(exception.getSupportedMediaTypes(), part.getContentType());
        return LocatedError.of(part.getName(), RequestSection.FORM, error.withSubject(MessageCode.CONTENT_TYPE));
    }

    static LocatedError ofRequest(List<MediaType> supported, HandlerRequest request) {
        ValueError error = expected(supported, request.servlet().getContentType());
        return LocatedError.of(HttpHeaders.CONTENT_TYPE, RequestSection.HEADER, error);
    }

    /** Spring's exception names no part. This finds the first part that has the refused type and needs a converter. */
    private static @Nullable Part findRefusedPart(@Nullable MediaType refused, ArgumentSources sources) {
        HandlerRequest request = sources.request();
        if (!request.isMultipart()) {
            return null;
        }
        for (MethodParameter parameter : request.parameters()) {
            String name = sources.partName(parameter);
            Part part = name == null || acceptsAnyType(parameter) ? null : partOf(request, name);
            if (part != null && hasType(part, refused)) {
                return part;
            }
        }
        return null;
    }

    /**
     * A caller cannot send a wildcard as a content type, so {@code allowed} has none. The message does keep a wildcard
     * for a family of types, such as all images.
     */
    private static ValueError expected(List<MediaType> supported, @Nullable String sent) {
        ValueError concrete = ValueError.oneOf(names(supported, MediaType::isConcrete));
        ValueError error = sent == null ? concrete.asMissing() : concrete;
        List<String> withFamilies = names(supported, it -> it.isConcrete() || isFamily(it));
        return withFamilies.isEmpty()
                ? error
                : error.withMessage(ValueError.oneOf(withFamilies).message());
    }

    private static boolean isFamily(MediaType type) {
        return !type.isWildcardType() && type.getSubtypeSuffix() == null;
    }

    private static List<String> names(List<MediaType> types, Predicate<MediaType> wanted) {
        return types.stream()
                .filter(wanted)
                .map(it -> it.getType() + "/" + it.getSubtype())
                .distinct()
                .toList();
    }

    private static boolean acceptsAnyType(MethodParameter parameter) {
        Class<?> type = ArgumentSources.typeOf(parameter).toClass();
        return type == String.class
                || type == byte[].class
                || InputStreamSource.class.isAssignableFrom(type)
                || MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional());
    }

    private static boolean hasType(Part part, @Nullable MediaType refused) {
        try {
            String sent = part.getContentType();
            return (sent == null ? MediaType.APPLICATION_OCTET_STREAM : MediaType.parseMediaType(sent))
                    .equalsTypeAndSubtype(refused);
        } catch (InvalidMediaTypeException e) {
            return refused == null; // Spring's exception has no type if it could not parse the header either.
        }
    }

    private static @Nullable Part partOf(HandlerRequest request, String name) {
        try {
            return request.servlet().getPart(name);
        } catch (IOException | ServletException | IllegalStateException e) {
            return null; // The parts can no longer be read.
        }
    }
}
