/** Not API. Tells the caller what to change in a request. */
@NullMarked
package io.github.robustness.internal.feature.input;

import org.jspecify.annotations.NullMarked;
