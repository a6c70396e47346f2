package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import org.jspecify.annotations.Nullable;

/** A property's value that is worked out from the finished reply. */
public interface Computed {
    @Nullable
    Object value(Failure<?> failure, Reply reply);
}
