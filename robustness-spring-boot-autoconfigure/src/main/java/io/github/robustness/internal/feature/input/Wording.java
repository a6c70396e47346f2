package io.github.robustness.internal.feature.input;

import io.github.robustness.internal.render.application.Messages;

/** A message that is put into words only if its error is listed. */
@FunctionalInterface
interface Wording {
    String in(Messages messages);
}
