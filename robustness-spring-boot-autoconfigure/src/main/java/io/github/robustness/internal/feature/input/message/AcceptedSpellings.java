package io.github.robustness.internal.feature.input.message;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which spellings of a value the application accepts, by trying them on its mapper or conversion service.
 * Only our own examples and the application's enum constants are tried, once each. What a client sent is never tried.
 */
public final class AcceptedSpellings {

    private final BiFunction<Object, Class<?>, @Nullable Object> read;
    private final Function<Enum<?>, @Nullable Object> write;
    private final Map<Class<?>, Map<Object, Object>> constants = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> examples = new ConcurrentHashMap<>();

    /**
     * Takes the two directions of the application's conversion. Either function may throw to refuse a value.
     *
     * @param read converts a spelling to the given type
     * @param write gives the most likely spelling of a constant
     */
    public AcceptedSpellings(
            BiFunction<Object, Class<?>, @Nullable Object> read, Function<Enum<?>, @Nullable Object> write) {
        this.read = read;
        this.write = write;
    }

    /** The result is cached by type alone, because {@link ExpectedValues} has only one example for each type. */
    boolean acceptsExample(String example, Class<?> type) {
        return examples.computeIfAbsent(type, it -> orNull(() -> read.apply(example, type)) != null);
    }

    /** Maps each constant to the spelling that a caller can send for it. A constant with none is left out. */
    public Map<Object, Object> ofEnum(Class<?> type) {
        return constants.computeIfAbsent(type, it -> {
            Map<Object, Object> spellings = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                candidatesFor((Enum<?>) constant)
                        .filter(spelling -> constant.equals(orNull(() -> read.apply(spelling, type))))
                        .findFirst()
                        .ifPresent(spelling -> spellings.put(constant, spelling));
            }
            return spellings;
        });
    }

    private Stream<Object> candidatesFor(Enum<?> constant) {
        String lower = constant.name().toLowerCase(Locale.ROOT);
        return Stream.of(
                        orNull(() -> write.apply(constant)),
                        constant.name(),
                        orNull(constant::toString),
                        lower,
                        lower.replace('_', '-'))
                .filter(it -> it instanceof String || it instanceof Number || it instanceof Boolean);
    }

    private static @Nullable Object orNull(Supplier<@Nullable Object> conversion) {
        try {
            return conversion.get();
        } catch (RuntimeException e) {
            return null; // The application does not accept this spelling.
        }
    }
}
