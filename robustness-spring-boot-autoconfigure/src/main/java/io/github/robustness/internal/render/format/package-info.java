/** Not API. Chooses the format that a client asks for, and writes the text and XML formats. */
@NullMarked
package io.github.robustness.internal.render.format;

import org.jspecify.annotations.NullMarked;
