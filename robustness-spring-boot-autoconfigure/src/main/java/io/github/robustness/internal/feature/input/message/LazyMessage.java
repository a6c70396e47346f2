package io.github.robustness.internal.feature.input.message;

import io.github.robustness.internal.render.application.Messages;

/** A message that is put into words only if its error is listed. */
@FunctionalInterface
public interface LazyMessage {
    String in(Messages messages);
}
