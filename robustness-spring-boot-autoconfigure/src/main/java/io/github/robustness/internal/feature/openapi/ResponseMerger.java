package io.github.robustness.internal.feature.openapi;

import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * Adds a shield's response to one that an operation already has under the same status, such as the 200 of an API that
 * sends its failures with 200. It changes a copy, because springdoc shares responses between operations.
 */
record ResponseMerger(ErrorSchemas schemas) {

    /** @param summary a sentence about the added response, for the description */
    ApiResponse merge(ApiResponse existingOrReference, ApiResponse added, String summary) {
        ApiResponse existing = resolve(existingOrReference);
        if (existing == null) {
            return existingOrReference;
        }
        ApiResponse merged = new ApiResponse();
        BeanUtils.copyProperties(existing, merged);
        merged.setDescription(
                existing.getDescription() == null ? summary : existing.getDescription() + "\n\n" + summary);
        merged.setHeaders(union(existing.getHeaders(), added.getHeaders()));
        merged.setExtensions(union(existing.getExtensions(), added.getExtensions()));
        if (added.getContent() != null) {
            merged.setContent(
                    merge(Objects.requireNonNullElseGet(existing.getContent(), Content::new), added.getContent()));
        }
        return merged;
    }

    /** Returns null for a reference to something other than this document's components. */
    private @Nullable ApiResponse resolve(ApiResponse response) {
        String reference = response.get$ref();
        if (reference == null) {
            return response;
        }
        Map<String, ApiResponse> named = schemas.components().getResponses();
        return named == null ? null : named.get(reference.replace("#/components/responses/", ""));
    }

    private Content merge(Content existing, Content added) {
        Content merged = new Content();
        merged.putAll(existing);
        added.forEach((type, body) -> {
            MediaType existingBody = bestMatch(existing, type);
            merged.put(type, existingBody == null ? body : either(existingBody, body));
        });
        return merged;
    }

    /**
     * springdoc lists a success under the wildcard type unless its handler has {@code produces}. An entry for
     * {@code application/json} overrides the wildcard's, so it must repeat the success's schema.
     */
    private static @Nullable MediaType bestMatch(Content content, String type) {
        for (String candidate : List.of(type, type.substring(0, type.indexOf('/')) + "/*", "*/*")) {
            if (content.containsKey(candidate)) {
                return content.get(candidate);
            }
        }
        return null;
    }

    private MediaType either(MediaType existing, MediaType added) {
        MediaType either = new MediaType();
        BeanUtils.copyProperties(existing, either, "example");
        if (existing.getExample() != null) {
            either.setExample(existing.getExample());
        }
        either.setSchema(schemas.anyOf(List.of(schemaOf(existing), schemaOf(added))));
        return either;
    }

    @SuppressWarnings("unchecked") // swagger-core declares the schema as a raw type.
    private Schema<Object> schemaOf(MediaType body) {
        return body.getSchema() == null ? schemas.untyped() : body.getSchema();
    }

    private static <T> @Nullable Map<String, T> union(
            @Nullable Map<String, T> existing, @Nullable Map<String, T> added) {
        Map<String, T> union = new LinkedHashMap<>(Objects.requireNonNullElse(existing, Map.of()));
        Objects.requireNonNullElse(added, Map.<String, T>of()).forEach(union::putIfAbsent);
        return union.isEmpty() ? null : union;
    }
}
