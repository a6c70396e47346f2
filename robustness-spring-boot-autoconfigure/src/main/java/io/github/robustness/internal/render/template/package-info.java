/** Not API. Parses and expands templates, and escapes each value for the place where it lands. */
@NullMarked
package io.github.robustness.internal.render.template;

import org.jspecify.annotations.NullMarked;
