package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Checks;
import io.github.robustness.internal.render.model.Rendered;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/**
 * Describes the replies that share a status as one OpenAPI response.
 *
 * @param writesXml whether the application has a converter for XML
 */
record ResponseDescriber(ErrorSchemas schemas, boolean writesXml) {

    ApiResponse describe(String method, ExpectedStatus status, List<ExpectedReply> replies) {
        ApiResponse response = new ApiResponse().description(status.description());
        List<String> codes = replies.stream()
                .map(ExpectedReply::code)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!codes.isEmpty()) {
            response.description(codes.stream()
                    .map(ResponseDescriber::asCode)
                    .collect(Collectors.joining(", ", response.getDescription() + ": ", "")));
            response.addExtension("x-error-codes", codes);
        }
        addHeaders(replies, response);
        boolean bodiless = method.equals("HEAD") || (status.isExact() && Checks.isBodiless(status.number()));
        Content content = bodiless ? new Content() : content(replies);
        return content.isEmpty() ? response : response.content(content);
    }

    /** Wraps an error code in backticks, so that a description's Markdown shows it as it is. */
    private static String asCode(String code) {
        String fence = "`";
        while (code.contains(fence)) {
            fence += "`";
        }
        String padding = fence.length() > 1 ? " " : "";
        return fence + padding + code.replaceAll("\\R", " ") + padding + fence;
    }

    /** No header is marked as required, because the operation itself may answer with the same status and without it. */
    private void addHeaders(List<ExpectedReply> replies, ApiResponse response) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        replies.forEach(reply -> names.addAll(reply.headers()));
        if (replies.stream().anyMatch(ExpectedReply::isRedirect)) {
            names.add(HttpHeaders.LOCATION);
        }
        names.remove(Rendered.ID_HEADER);
        response.addHeaderObject(
                Rendered.ID_HEADER,
                new Header()
                        .description("Identifies this failure in the server's log.")
                        .schema(schemas.string()));
        names.forEach(name -> response.addHeaderObject(name, new Header().schema(schemas.string())));
    }

    private Content content(List<ExpectedReply> replies) {
        Map<String, Set<ExpectedBody.Shape>> shapes = new LinkedHashMap<>();
        replies.stream()
                .flatMap(reply -> Stream.concat(
                        ExpectedBody.of(reply).stream(),
                        writesXml ? ExpectedBody.inXml(reply).stream() : Stream.empty()))
                .forEach(body -> shapes.computeIfAbsent(
                                body.type().getType() + "/" + body.type().getSubtype(),
                                type -> EnumSet.noneOf(ExpectedBody.Shape.class))
                        .add(body.shape()));
        Content content = new Content();
        shapes.forEach((type, all) -> content.addMediaType(
                type,
                all.contains(ExpectedBody.Shape.UNKNOWN)
                        ? new MediaType()
                        : new MediaType().schema(schemas.anyOf(all))));
        return content;
    }
}
