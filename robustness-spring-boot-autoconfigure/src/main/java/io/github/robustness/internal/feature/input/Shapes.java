package io.github.robustness.internal.feature.input;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.util.ConcurrentLruCache;

/** What has been learnt from one mapper. It is kept by the application's types, which no client adds to. */
final class Shapes {
    /** For a body that no Jackson reads. */
    static final Shapes NONE = new Shapes(null);

    private static final int LIMIT = 2048;

    private final @Nullable Mapper mapper;
    private final ConcurrentLruCache<Type, Shape> shapes = new ConcurrentLruCache<>(LIMIT, this::describe);
    private final Trials trials = new Trials(this::convert, constant -> convert(constant, Object.class));

    Shapes(@Nullable Mapper mapper) {
        this.mapper = mapper;
    }

    /** Looks through {@code Optional} and its like. */
    Shape of(@Nullable Type type) {
        Shape shape = type == null ? Shape.UNKNOWN : shapes.get(type);
        return shape.form() == Shape.Form.REFERENCE ? of(shape.content()) : shape;
    }

    private Shape describe(Type type) {
        try {
            return mapper == null ? Shape.UNKNOWN : mapper.describe(type);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(Shapes.class).debug("Input errors will use Java's names for {}", type, e);
            return Shape.UNKNOWN;
        }
    }

    @Nullable
    String rootName(@Nullable Type type) {
        return mapper == null || type == null ? null : mapper.rootName(type);
    }

    @Nullable
    Object convert(Object value, Class<?> type) {
        return mapper == null ? null : mapper.convert(value, type);
    }

    Trials trials() {
        return trials;
    }
}
