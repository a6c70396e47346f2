/** Not API. Ready rules for common failures. */
@NullMarked
package io.github.robustness.internal.feature.presets;

import org.jspecify.annotations.NullMarked;
