/** Not API. Boot's own error format, and the warning for what shields bypass. */
@NullMarked
package io.github.robustness.internal.feature.boot;

import org.jspecify.annotations.NullMarked;
