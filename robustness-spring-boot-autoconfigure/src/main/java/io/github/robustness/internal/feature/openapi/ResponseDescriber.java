package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.definition.Envelope;
import io.github.robustness.internal.render.model.Rendered;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Writes the expected responses that share a status into an operation, as one OpenAPI response. */
record ResponseDescriber(ErrorSchemas schemas, EnvelopeSchemas envelopes) {

    /** A status that the operation already documents is left as it is, unless a response must extend it. */
    void addTo(ApiResponses documented, String method, ExpectedStatus status, List<ExpectedResponse> responses) {
        ApiResponse existing = documented.get(status.documentKey());
        if (existing == null) {
            ApiResponse response = describe(method, status, responses);
            documented.put(
                    status.documentKey(), response.description(status.description() + listOf(codesOf(responses))));
            return;
        }
        List<ExpectedResponse> extending = responses.stream()
                .filter(ExpectedResponse::extendsExistingResponse)
                .toList();
        if (!extending.isEmpty()) {
            String summary = "Also sent for a failure" + listOf(codesOf(extending));
            documented.put(
                    status.documentKey(),
                    new ResponseMerger(schemas).merge(existing, describe(method, status, extending), summary));
        }
    }

    private ApiResponse describe(String method, ExpectedStatus status, List<ExpectedResponse> responses) {
        ApiResponse response = new ApiResponse();
        List<String> codes = codesOf(responses);
        if (!codes.isEmpty()) {
            response.addExtension("x-error-codes", codes);
        }
        addHeaders(responses.stream().map(ExpectedResponse::reply).toList(), response);
        Content content = method.equals("HEAD") || status.isBodiless() ? new Content() : content(responses);
        return content.isEmpty() ? response : response.content(content);
    }

    private static List<String> codesOf(List<ExpectedResponse> responses) {
        return responses.stream()
                .map(response -> response.reply().code())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Returns the end of a description that names the codes, or nothing if there are none. */
    private static String listOf(List<String> codes) {
        return codes.isEmpty()
                ? ""
                : codes.stream().map(ResponseDescriber::asCode).collect(Collectors.joining(", ", ": ", ""));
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

    /** A media type under which one body has no schema gets no schema at all. */
    private Content content(List<ExpectedResponse> responses) {
        Map<String, Set<SchemaSource>> sourcesByType = new LinkedHashMap<>();
        for (ExpectedResponse response : responses) {
            for (ExpectedBody body : response.bodies()) {
                Envelope envelope = body.shape() == ExpectedBody.Shape.ENVELOPE
                        ? response.reply().envelope()
                        : null;
                sourcesByType
                        .computeIfAbsent(
                                body.type().getType() + "/" + body.type().getSubtype(), type -> new LinkedHashSet<>())
                        .add(new SchemaSource(body.shape(), envelope));
            }
        }
        Content content = new Content();
        sourcesByType.forEach((type, sources) -> {
            boolean describable = sources.stream().noneMatch(source -> source.shape == ExpectedBody.Shape.UNKNOWN);
            content.addMediaType(type, describable ? new MediaType().schema(anyOf(sources)) : new MediaType());
        });
        return content;
    }

    private Schema<Object> anyOf(Set<SchemaSource> sources) {
        return schemas.anyOf(sources.stream()
                .sorted(Comparator.comparing(SchemaSource::shape))
                .map(this::schemaOf)
                .toList());
    }

    private Schema<Object> schemaOf(SchemaSource source) {
        return switch (source.shape) {
            case PROBLEM -> schemas.problem();
            case ENVELOPE -> envelopes.of(Objects.requireNonNull(source.envelope));
            case BOOT -> schemas.errorAttributes();
            case TEXT -> schemas.string();
            case UNKNOWN -> schemas.untyped();
        };
    }

    private record SchemaSource(
            ExpectedBody.Shape shape, @Nullable Envelope envelope) {}
}
