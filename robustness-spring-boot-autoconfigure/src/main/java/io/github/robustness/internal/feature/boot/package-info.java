/** Not API. Writes Boot's own error format, and warns when shields bypass the application's error handling. */
@NullMarked
package io.github.robustness.internal.feature.boot;

import org.jspecify.annotations.NullMarked;
