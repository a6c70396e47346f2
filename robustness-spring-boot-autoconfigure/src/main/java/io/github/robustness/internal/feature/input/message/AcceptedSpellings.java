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
 * Learns how a value is written by trying spellings on the application's own mapper or conversion service. Only our
 * examples and the application's constants are tried, each once, and never what a client sent.
 */
public final class AcceptedSpellings {
    private final BiFunction<Object, Class<?>, @Nullable Object> read;
    private final Function<Enum<?>, @Nullable Object> write;
    private final Map<Class<?>, Map<Object, Object>> constants = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> examples = new ConcurrentHashMap<>();

    public AcceptedSpellings(
            BiFunction<Object, Class<?>, @Nullable Object> read, Function<Enum<?>, @Nullable Object> write) {
        this.read = read;
        this.write = write;
    }

    /** A type has one example. */
    boolean takes(String example, Class<?> type) {
        return examples.computeIfAbsent(type, it -> attempt(() -> read.apply(example, type)) != null);
    }

    /** Each constant that a caller can send, and how. */
    public Map<Object, Object> constants(Class<?> type) {
        return constants.computeIfAbsent(type, it -> {
            Map<Object, Object> spellings = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                spellingsOf((Enum<?>) constant)
                        .filter(spelling -> constant.equals(attempt(() -> read.apply(spelling, type))))
                        .findFirst()
                        .ifPresent(spelling -> spellings.put(constant, spelling));
            }
            return spellings;
        });
    }

    private Stream<Object> spellingsOf(Enum<?> constant) {
        String lower = constant.name().toLowerCase(Locale.ROOT);
        return Stream.of(
                        attempt(() -> write.apply(constant)),
                        constant.name(),
                        attempt(constant::toString),
                        lower,
                        lower.replace('_', '-'))
                .filter(it -> it instanceof String || it instanceof Number || it instanceof Boolean);
    }

    private static @Nullable Object attempt(Supplier<@Nullable Object> trial) {
        try {
            return trial.get();
        } catch (RuntimeException e) {
            return null; // That is the answer: no.
        }
    }
}
