package io.github.robustness.internal.feature.input.library;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** Which optional libraries are there. A class that names one is not touched without it. */
public final class OptionalLibraries {

    private static final List<String> OF_VALIDATION = List.of("jakarta.validation.ConstraintViolationException");
    private static final List<String> OF_JACKSON_2 = List.of(
            "com.fasterxml.jackson.databind.ObjectMapper",
            "org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter");
    private static final List<String> OF_JACKSON_3 = List.of(
            "tools.jackson.databind.ObjectMapper",
            "org.springframework.http.converter.AbstractJacksonHttpMessageConverter");

    public static final boolean BEAN_VALIDATION = has(OF_VALIDATION);

    private OptionalLibraries() {}

    public static boolean hasJackson2() {
        return has(OF_JACKSON_2);
    }

    public static boolean hasJackson3() {
        return has(OF_JACKSON_3);
    }

    private static boolean has(List<String> classNames) {
        for (String name : classNames) {
            if (!ClassUtils.isPresent(name, OptionalLibraries.class.getClassLoader())) {
                return false;
            }
        }
        return true;
    }

    /** Lets a native image ask the same questions. */
    static final class Hints implements RuntimeHintsRegistrar {

        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            Stream.of(OF_VALIDATION, OF_JACKSON_2, OF_JACKSON_3)
                    .flatMap(List::stream)
                    .forEach(name -> hints.reflection().registerTypeIfPresent(loader, name));
        }
    }
}
