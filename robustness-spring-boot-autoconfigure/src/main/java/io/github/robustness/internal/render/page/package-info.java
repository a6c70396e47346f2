/** Not API. Finds HTML error pages and renders them to memory. */
@NullMarked
package io.github.robustness.internal.render.page;

import org.jspecify.annotations.NullMarked;
