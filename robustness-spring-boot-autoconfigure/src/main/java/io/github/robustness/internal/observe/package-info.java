/** Not API. The log line, fingerprints, meters and traces. */
@NullMarked
package io.github.robustness.internal.observe;

import org.jspecify.annotations.NullMarked;
