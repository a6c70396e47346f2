/** Not API. The developer page. */
@NullMarked
package io.github.robustness.internal.leaf.developer;

import org.jspecify.annotations.NullMarked;
