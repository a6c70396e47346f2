package io.github.robustness.internal.feature.input;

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
final class ContentTypes {
    private ContentTypes() {}

    static InputError errorOf(HttpMediaTypeNotSupportedException exception, Origins origins) {
        Request request = origins.request();
        // The exception does not name the part, so it is the first of that type that needs a converter.
        for (MethodParameter parameter : request.isMultipart() ? request.parameters() : List.<MethodParameter>of()) {
            String name = origins.partName(parameter);
            Part part = name == null || takesAnyType(parameter) ? null : partOf(request, name);
            if (part != null && hasType(part, exception.getContentType())) {
                Complaint complaint = oneOf(exception.getSupportedMediaTypes(), part.getContentType());
                return InputError.of(
                        part.getName(), In.FORM, complaint.saying(Phrase.CONTENT_TYPE.with(complaint.message())));
            }
        }
        return ofRequest(exception.getSupportedMediaTypes(), request);
    }

    static InputError ofRequest(List<MediaType> supported, Request request) {
        return InputError.of(
                HttpHeaders.CONTENT_TYPE,
                In.HEADER,
                oneOf(supported, request.servlet().getContentType()));
    }

    /** A range cannot be sent, so it is not among the allowed. The message keeps one for a family, such as images. */
    private static Complaint oneOf(List<MediaType> supported, @Nullable String sent) {
        Complaint said = Complaint.oneOf(
                names(supported, it -> it.isConcrete() || (!it.isWildcardType() && it.getSubtypeSuffix() == null)));
        Complaint complaint = Complaint.oneOf(names(supported, MediaType::isConcrete));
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
        Class<?> type = Origins.typeOf(parameter).toClass();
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

    private static @Nullable Part partOf(Request request, String name) {
        try {
            return request.servlet().getPart(name);
        } catch (IOException | ServletException | IllegalStateException e) {
            return null; // The parts are gone.
        }
    }
}
