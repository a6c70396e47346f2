package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.message.AcceptedSpellings;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.util.ConcurrentLruCache;

/** What has been learnt from one mapper. It is kept by the application's types, which no client adds to. */
public final class JsonTypes {
    /** For a body that no JacksonAdapter reads. */
    public static final JsonTypes NONE = new JsonTypes(null);

    private static final int LIMIT = 2048;

    private final @Nullable MapperIntrospector mapper;
    private final ConcurrentLruCache<Type, JsonType> shapes = new ConcurrentLruCache<>(LIMIT, this::describe);
    private final AcceptedSpellings trials =
            new AcceptedSpellings(this::convert, constant -> convert(constant, Object.class));

    public JsonTypes(@Nullable MapperIntrospector mapper) {
        this.mapper = mapper;
    }

    /** Looks through {@code Optional} and its like. */
    JsonType of(@Nullable Type type) {
        JsonType shape = type == null ? JsonType.UNKNOWN : shapes.get(type);
        return shape.form() == JsonType.Form.REFERENCE ? of(shape.content()) : shape;
    }

    private JsonType describe(Type type) {
        try {
            return mapper == null ? JsonType.UNKNOWN : mapper.describe(type);
        } catch (RuntimeException | LinkageError e) {
            LoggerFactory.getLogger(JsonTypes.class).debug("Input errors will use Java's names for {}", type, e);
            return JsonType.UNKNOWN;
        }
    }

    @Nullable
    String rootName(@Nullable Type type) {
        return mapper == null || type == null ? null : mapper.rootName(type);
    }

    @Nullable
    public Object convert(Object value, Class<?> type) {
        return mapper == null ? null : mapper.convert(value, type);
    }

    AcceptedSpellings trials() {
        return trials;
    }
}
