package io.github.robustness.internal.leaf.input;

import io.github.robustness.internal.render.Messages;

/** A message that is put into words only if its error is listed. */
@FunctionalInterface
interface Wording {
    String in(Messages messages);
}
