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

/** The way into this package. It asks whichever of Jackson 2 and Jackson 3 the application has. */
public final class JacksonAdapters {

    private final List<JacksonAdapter> adapters = new ArrayList<>(2);
    private final Converters converters;
    private final Map<MapperIntrospector, JsonTypes> typesByMapper = new ConcurrentHashMap<>();

    public JacksonAdapters(Converters converters) {
        this.converters = converters;
        if (OptionalLibraries.hasJackson3()) {
            adapters.add(new Jackson3Adapter());
        }
        if (OptionalLibraries.hasJackson2()) {
            adapters.add(new Jackson2Adapter());
        }
    }

    /**
     * The types as seen by the mapper that MVC uses for such a body. MVC takes the first converter that can read it.
     */
    public JsonTypes typesFor(Class<?> type, MediaType mediaType) {
        for (HttpMessageConverter<?> converter : converters.all()) {
            if (converter.canRead(type, mediaType)) {
                return typesOf(converter, type, mediaType);
            }
        }
        return JsonTypes.NONE;
    }

    private JsonTypes typesOf(HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType) {
        for (JacksonAdapter adapter : adapters) {
            MapperIntrospector mapper = adapter.introspectorOf(converter, type, mediaType);
            if (mapper != null) {
                return typesByMapper.computeIfAbsent(mapper, JsonTypes::new);
            }
        }
        return JsonTypes.NONE;
    }

    /** Returns null if the exception is not Jackson's. */
    public @Nullable ReadFailure readFailureOf(@Nullable Throwable exception) {
        for (JacksonAdapter adapter : adapters) {
            ReadFailure failure = exception == null ? null : adapter.readFailureOf(exception);
            if (failure != null) {
                return failure;
            }
        }
        return null;
    }

    /** Whether Jackson 2 found a string where a Java array belongs. It reports that as a bad class definition. */
    public static boolean isStringForArray(@Nullable Throwable exception) {
        return OptionalLibraries.hasJackson2() && Jackson2Adapter.isStringForArray(exception);
    }
}
