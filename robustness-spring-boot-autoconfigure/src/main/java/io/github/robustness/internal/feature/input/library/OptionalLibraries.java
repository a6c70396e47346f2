package io.github.robustness.internal.feature.input.library;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** Says which optional libraries are present. A class that imports one of them must not be loaded without it. */
public final class OptionalLibraries {

    private static final List<String> VALIDATION_CLASSES = List.of("jakarta.validation.ConstraintViolationException");
    private static final List<String> JACKSON_2_CLASSES = List.of(
            "com.fasterxml.jackson.databind.ObjectMapper",
            "org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter");
    private static final List<String> JACKSON_3_CLASSES = List.of(
            "tools.jackson.databind.ObjectMapper",
            "org.springframework.http.converter.AbstractJacksonHttpMessageConverter");

    public static final boolean BEAN_VALIDATION = arePresent(VALIDATION_CLASSES);

    private OptionalLibraries() {}

    public static boolean hasJackson2() {
        return arePresent(JACKSON_2_CLASSES);
    }

    public static boolean hasJackson3() {
        return arePresent(JACKSON_3_CLASSES);
    }

    private static boolean arePresent(List<String> classNames) {
        for (String name : classNames) {
            if (!ClassUtils.isPresent(name, OptionalLibraries.class.getClassLoader())) {
                return false;
            }
        }
        return true;
    }

    /** Lets a native image find these classes by name, and read the fields that {@link SpringInternals} reads. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            Stream.of(VALIDATION_CLASSES, JACKSON_2_CLASSES, JACKSON_3_CLASSES)
                    .flatMap(List::stream)
                    .forEach(name -> hints.reflection().registerTypeIfPresent(loader, name));
            for (String name : SpringInternals.REFLECTED_CLASSES) {
                if (ClassUtils.isPresent(name, loader)) {
                    Stream.of(ClassUtils.resolveClassName(name, loader).getDeclaredFields())
                            .forEach(hints.reflection()::registerField);
                }
            }
        }
    }
}
