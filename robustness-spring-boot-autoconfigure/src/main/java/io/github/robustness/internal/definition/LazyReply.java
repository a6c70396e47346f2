package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A reply that calls the function behind a shield's default only if no rule has replaced that default. The function may
 * be costly, or may work only for the failures that no rule covers.
 */
public interface LazyReply extends Reply {
    void statusWhenNeeded(ToIntFunction<Failure<?>> function);

    void contentTypeWhenNeeded(Function<Failure<?>, String> function);

    void bodyWhenNeeded(Function<Failure<?>, ?> function);
}
