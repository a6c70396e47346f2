package io.github.robustness.internal.feature.input.json;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Answers questions about one of the application's mappers. There is an implementation for each Jackson. */
public interface MapperIntrospector {

    JsonType describe(Type type);

    /** The name that wraps a whole document under {@code UNWRAP_ROOT_VALUE}; null if that feature is off. */
    @Nullable
    String rootName(Type type);

    @Nullable
    Object convert(Object value, Class<?> type);
}
