package io.github.robustness.internal.feature.input.message;

import io.github.robustness.internal.render.application.Messages;

/** A message that is translated only if its error is listed. A request can have far more errors than a reply lists. */
@FunctionalInterface
public interface LazyMessage {
    String resolve(Messages messages);
}
