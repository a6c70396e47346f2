package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A reply that can put off a shield's computed default until it is sure that no rule replaces it. */
public interface LazyReply extends Reply {
    void statusWhenNeeded(ToIntFunction<Failure<?>> function);

    void contentTypeWhenNeeded(Function<Failure<?>, String> function);

    void bodyWhenNeeded(Function<Failure<?>, ?> function);
}
