/** Not API. The developer page. */
@NullMarked
package io.github.robustness.internal.feature.developer;

import org.jspecify.annotations.NullMarked;
