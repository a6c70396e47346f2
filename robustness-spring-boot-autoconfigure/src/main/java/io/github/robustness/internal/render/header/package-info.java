/** Not API. Expands templates into header values and redirect locations. */
@NullMarked
package io.github.robustness.internal.render.header;

import org.jspecify.annotations.NullMarked;
