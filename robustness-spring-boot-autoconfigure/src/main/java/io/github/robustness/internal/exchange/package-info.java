/** Not API. One request's life under its shields: wrap, catch, write or abort, end. */
@NullMarked
package io.github.robustness.internal.exchange;

import org.jspecify.annotations.NullMarked;
