/** Not API. Ready rules for common failures. */
@NullMarked
package io.github.robustness.internal.leaf.presets;

import org.jspecify.annotations.NullMarked;
