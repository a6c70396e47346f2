package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.render.application.Converters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Finds the mapper that read a body, whichever Jacksons the application has. */
final class Jacksons {

    private final List<Jackson> present = new ArrayList<>(2);
    private final Converters converters;
    private final Map<Mapper, Shapes> shapes = new ConcurrentHashMap<>();

    Jacksons(Converters converters) {
        this.converters = converters;
        if (Libraries.hasJackson3()) {
            present.add(new Jackson3());
        }
        if (Libraries.hasJackson2()) {
            present.add(new Jackson2());
        }
    }

    Shapes reading(Class<?> type, MediaType mediaType) {
        for (HttpMessageConverter<?> converter : converters.all()) {
            if (converter.canRead(type, mediaType)) {
                for (Jackson jackson : present) {
                    Mapper mapper = jackson.mapperOf(converter, type, mediaType);
                    if (mapper != null) {
                        return shapes.computeIfAbsent(mapper, Shapes::new);
                    }
                }
                break;
            }
        }
        return Shapes.NONE;
    }

    @Nullable
    Refusal refusalOf(Throwable exception) {
        for (Jackson jackson : present) {
            Refusal refusal = jackson.refusalOf(exception);
            if (refusal != null) {
                return refusal;
            }
        }
        return null;
    }
}
