/** Not API. Keeps rejected input, such as a password that failed validation, out of the values that a reply shows. */
@NullMarked
package io.github.robustness.internal.render.value;

import org.jspecify.annotations.NullMarked;
