package io.github.robustness.internal.feature.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** One generation of Jackson. Its class is loaded only if it is there. */
interface Jackson {
    /** Returns null if the converter is not this Jackson's. Equal results stand for the same mapper. */
    @Nullable
    Mapper mapperOf(HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType);

    /** Returns null if the exception is not this Jackson's. */
    @Nullable
    Refusal refusalOf(Throwable exception);

    /** Picks among the mappers that a converter has for one type, as the converter does. */
    static <M> M choose(Map<MediaType, ? extends M> forType, MediaType mediaType, M usual) {
        return forType.entrySet().stream()
                .filter(entry -> entry.getKey().includes(mediaType))
                .<M>map(Map.Entry::getValue)
                .findFirst()
                .orElse(usual);
    }
}
