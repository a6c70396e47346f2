/** Not API. Notes what the failing code had, and puts it back for callbacks, pages and the log line. */
@NullMarked
package io.github.robustness.internal.context;

import org.jspecify.annotations.NullMarked;
