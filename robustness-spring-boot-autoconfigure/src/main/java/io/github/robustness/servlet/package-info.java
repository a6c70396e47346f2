/** The servlet filter that runs a shield. */
@NullMarked
package io.github.robustness.servlet;

import org.jspecify.annotations.NullMarked;
