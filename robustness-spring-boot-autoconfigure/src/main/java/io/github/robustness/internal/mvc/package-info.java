/** Not API. All that names Spring MVC. It is not loaded in an application without it. */
@NullMarked
package io.github.robustness.internal.mvc;

import org.jspecify.annotations.NullMarked;
