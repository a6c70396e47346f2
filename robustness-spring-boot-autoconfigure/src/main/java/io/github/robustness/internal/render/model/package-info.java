/** Not API. The data that rendering reads and produces. */
@NullMarked
package io.github.robustness.internal.render.model;

import org.jspecify.annotations.NullMarked;
