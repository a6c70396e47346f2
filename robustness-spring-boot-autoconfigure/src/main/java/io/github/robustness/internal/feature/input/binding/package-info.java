/** Not API. Lists the errors of type conversion, data binding and Bean Validation. */
@NullMarked
package io.github.robustness.internal.feature.input.binding;

import org.jspecify.annotations.NullMarked;
