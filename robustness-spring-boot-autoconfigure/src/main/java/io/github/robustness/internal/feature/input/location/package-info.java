/** Not API. Where in a request an invalid value is, in the names that the caller uses. */
@NullMarked
package io.github.robustness.internal.feature.input.location;

import org.jspecify.annotations.NullMarked;
