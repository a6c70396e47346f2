package io.github.robustness.internal.feature.input.jackson;

import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** One generation of JacksonAdapter. Its class is loaded only if it is there. */
public interface JacksonAdapter {
    /** Returns null if the converter is not this JacksonAdapter's. Equal results stand for the same mapper. */
    @Nullable
    MapperIntrospector mapperOf(HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType);

    /** Returns null if the exception is not this JacksonAdapter's. */
    @Nullable
    ReadFailure refusalOf(Throwable exception);

    /** Picks among the mappers that a converter has for one type, as the converter does. */
    static <M> M choose(Map<MediaType, ? extends M> forType, MediaType mediaType, M usual) {
        return forType.entrySet().stream()
                .filter(entry -> entry.getKey().includes(mediaType))
                .<M>map(Map.Entry::getValue)
                .findFirst()
                .orElse(usual);
    }
}
