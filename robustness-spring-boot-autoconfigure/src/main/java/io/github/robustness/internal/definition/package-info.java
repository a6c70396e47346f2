/** Not API. A shield as it is declared: the builder, its checks, its rules and its scope. */
@NullMarked
package io.github.robustness.internal.definition;

import org.jspecify.annotations.NullMarked;
