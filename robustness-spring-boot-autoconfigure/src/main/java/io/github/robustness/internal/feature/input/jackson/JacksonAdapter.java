package io.github.robustness.internal.feature.input.jackson;

import io.github.robustness.internal.feature.input.json.MapperIntrospector;
import io.github.robustness.internal.feature.input.json.ReadFailure;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Hides the differences between Jackson 2 and 3. An implementation is loaded only if its Jackson is present. */
interface JacksonAdapter {

    /** Returns null if the converter does not use this Jackson. The results for one mapper are equal. */
    @Nullable
    MapperIntrospector introspectorOf(HttpMessageConverter<?> converter, Class<?> type, MediaType mediaType);

    /** Returns null if this Jackson did not throw the exception. */
    @Nullable
    ReadFailure readFailureOf(Throwable exception);

    /** Makes the same choice as a converter that has mappers registered for a type, by media type. */
    static <M> M chooseMapper(Map<MediaType, ? extends M> registered, MediaType mediaType, M defaultMapper) {
        return registered.entrySet().stream()
                .filter(entry -> entry.getKey().includes(mediaType))
                .<M>map(Map.Entry::getValue)
                .findFirst()
                .orElse(defaultMapper);
    }

    /** Whether jackson-module-kotlin reports a constructor's non-null parameter as null or absent. */
    static boolean isMissingKotlinParameter(Throwable exception) {
        String name = exception.getClass().getSimpleName();
        return name.equals("KotlinInvalidNullException") || name.equals("MissingKotlinParameterException");
    }
}
