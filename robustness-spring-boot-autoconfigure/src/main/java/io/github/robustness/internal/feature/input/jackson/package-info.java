/**
 * Not API. Translates the mappers and exceptions of Jackson 2 and Jackson 3 into the model of the {@code json} package.
 */
@NullMarked
package io.github.robustness.internal.feature.input.jackson;

import org.jspecify.annotations.NullMarked;
