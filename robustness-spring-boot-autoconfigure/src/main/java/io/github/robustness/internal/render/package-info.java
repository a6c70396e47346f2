/** Not API. Turns a reply into bytes. */
@NullMarked
package io.github.robustness.internal.render;

import org.jspecify.annotations.NullMarked;
