package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import org.jspecify.annotations.Nullable;

/** A property's value that is computed when the finished reply is read, such as a template or a map of templates. */
public interface Computed {
    @Nullable
    Object value(Failure<?> failure, Reply reply);
}
