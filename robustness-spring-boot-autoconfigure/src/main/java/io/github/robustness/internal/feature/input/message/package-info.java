/** Not API. What is wrong with a value, as a code and a translatable message. */
@NullMarked
package io.github.robustness.internal.feature.input.message;

import org.jspecify.annotations.NullMarked;
