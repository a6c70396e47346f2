/** Not API. Chooses the rule and the reply for a failure, and runs the ensure callbacks. */
@NullMarked
package io.github.robustness.internal.engine;

import org.jspecify.annotations.NullMarked;
