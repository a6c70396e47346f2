/** Not API. Failure in, reply out: chooses the rule, and has it shape the reply. */
@NullMarked
package io.github.robustness.internal.engine;

import org.jspecify.annotations.NullMarked;
