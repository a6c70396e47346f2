/** Shields: try/catch/finally for the servlet filter chain. Start at {@link io.github.robustness.Shield}. */
@NullMarked
package io.github.robustness;

import org.jspecify.annotations.NullMarked;
