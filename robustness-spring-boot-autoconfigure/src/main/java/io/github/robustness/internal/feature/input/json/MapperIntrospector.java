package io.github.robustness.internal.feature.input.json;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** One of the application's mappers, of either JacksonAdapter. */
public interface MapperIntrospector {
    JsonType describe(Type type);

    /** The member that a whole document is wrapped in, if the mapper wants one. */
    @Nullable
    String rootName(Type type);

    @Nullable
    Object convert(Object value, Class<?> type);
}
