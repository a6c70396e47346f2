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

/** The error for a content type that is not taken, be it the request's or a part's. */
final class ContentTypeErrors {
    private ContentTypeErrors() {}

    static LocatedError errorOf(HttpMediaTypeNotSupportedException exception, ArgumentSources origins) {
        HandlerRequest request = origins.request();
        // The exception does not name the part, so it is the first of that type that needs a converter.
        for (MethodParameter parameter : request.isMultipart() ? request.parameters() : List.<MethodParameter>of()) {
            String name = origins.partName(parameter);
            Part part = name == null || takesAnyType(parameter) ? null : partOf(request, name);
            if (part != null && hasType(part, exception.getContentType())) {
                ValueError complaint = oneOf(exception.getSupportedMediaTypes(), part.getContentType());
                return LocatedError.of(
                        part.getName(),
                        RequestSection.FORM,
                        complaint.saying(MessageCode.CONTENT_TYPE.with(complaint.message())));
            }
        }
        return ofRequest(exception.getSupportedMediaTypes(), request);
    }

    static LocatedError ofRequest(List<MediaType> supported, HandlerRequest request) {
        return LocatedError.of(
                HttpHeaders.CONTENT_TYPE,
                RequestSection.HEADER,
                oneOf(supported, request.servlet().getContentType()));
    }

    /** A range cannot be sent, so it is not among the allowed. The message keeps one for a family, such as images. */
    private static ValueError oneOf(List<MediaType> supported, @Nullable String sent) {
        ValueError said = ValueError.oneOf(
                names(supported, it -> it.isConcrete() || (!it.isWildcardType() && it.getSubtypeSuffix() == null)));
        ValueError complaint = ValueError.oneOf(names(supported, MediaType::isConcrete));
        complaint = sent == null ? complaint.missing() : complaint;
        return said.allowed().isEmpty() ? complaint : complaint.saying(said.message());
    }

    private static List<String> names(List<MediaType> types, Predicate<MediaType> wanted) {
        return types.stream()
                .filter(wanted)
                .map(it -> it.getType() + "/" + it.getSubtype())
                .distinct()
                .toList();
    }

    private static boolean takesAnyType(MethodParameter parameter) {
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
            return refused == null;
        }
    }

    private static @Nullable Part partOf(HandlerRequest request, String name) {
        try {
            return request.servlet().getPart(name);
        } catch (IOException | ServletException | IllegalStateException e) {
            return null; // The parts are gone.
        }
    }
}
