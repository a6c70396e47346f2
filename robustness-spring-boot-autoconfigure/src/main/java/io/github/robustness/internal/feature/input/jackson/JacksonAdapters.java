package io.github.robustness.internal.feature.input.jackson;

import io.github.robustness.internal.feature.input.json.JsonTypes;
import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import io.github.robustness.internal.feature.input.library.OptionalLibraries;
import io.github.robustness.internal.render.application.Converters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Finds the mapper that read a body, whichever JacksonAdapters the application has. */
public final class JacksonAdapters {

    private final List<JacksonAdapter> present = new ArrayList<>(2);
    private final Converters converters;
    private final Map<MapperIntrospector, JsonTypes> shapes = new ConcurrentHashMap<>();

    public JacksonAdapters(Converters converters) {
        this.converters = converters;
        if (OptionalLibraries.hasJackson3()) {
            present.add(new Jackson3Adapter());
        }
        if (OptionalLibraries.hasJackson2()) {
            present.add(new Jackson2Adapter());
        }
    }

    public JsonTypes reading(Class<?> type, MediaType mediaType) {
        for (HttpMessageConverter<?> converter : converters.all()) {
            if (converter.canRead(type, mediaType)) {
                for (JacksonAdapter jackson : present) {
                    MapperIntrospector mapper = jackson.mapperOf(converter, type, mediaType);
                    if (mapper != null) {
                        return shapes.computeIfAbsent(mapper, JsonTypes::new);
                    }
                }
                break;
            }
        }
        return JsonTypes.NONE;
    }

    @Nullable
    public ReadFailure refusalOf(Throwable exception) {
        for (JacksonAdapter jackson : present) {
            ReadFailure refusal = jackson.refusalOf(exception);
            if (refusal != null) {
                return refusal;
            }
        }
        return null;
    }
}
