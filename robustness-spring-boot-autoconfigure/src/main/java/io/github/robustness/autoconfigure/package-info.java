/** Turns configuration, customizers and shield beans into filters. */
@NullMarked
package io.github.robustness.autoconfigure;

import org.jspecify.annotations.NullMarked;
