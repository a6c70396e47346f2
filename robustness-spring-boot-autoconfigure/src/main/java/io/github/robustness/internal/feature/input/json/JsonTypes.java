package io.github.robustness.internal.feature.input.json;

import io.github.robustness.internal.feature.input.message.AcceptedSpellings;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.util.ConcurrentLruCache;

/** Caches what one mapper says about types. The keys are the application's types, so a client cannot add any. */
public final class JsonTypes {

    /** For a body that is not read by Jackson. Every type is unknown. */
    public static final JsonTypes NONE = new JsonTypes(null);

    private static final int CACHE_LIMIT = 2048;

    private final @Nullable MapperIntrospector mapper;
    private final ConcurrentLruCache<Type, JsonType> cache = new ConcurrentLruCache<>(CACHE_LIMIT, this::describe);
    private final AcceptedSpellings spellings =
            new AcceptedSpellings(this::convert, constant -> convert(constant, Object.class));

    public JsonTypes(@Nullable MapperIntrospector mapper) {
        this.mapper = mapper;
    }

    /** Describes the type. For a holder such as {@code Optional}, describes what it holds. */
    JsonType of(@Nullable Type type) {
        JsonType described = type == null ? JsonType.UNKNOWN : cache.get(type);
        return described.kind() == JsonType.Kind.REFERENCE ? of(described.content()) : described;
    }

    /**
     * If the class is the builder of the class that it is nested in, returns that class. Otherwise returns it as it is.
     */
    Class<?> builtBy(Class<?> type) {
        Class<?> enclosing = type.getEnclosingClass();
        return enclosing != null && of(enclosing).builder() == type ? enclosing : type;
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

    public @Nullable Object convert(Object value, Class<?> type) {
        return mapper == null ? null : mapper.convert(value, type);
    }

    AcceptedSpellings spellings() {
        return spellings;
    }
}
