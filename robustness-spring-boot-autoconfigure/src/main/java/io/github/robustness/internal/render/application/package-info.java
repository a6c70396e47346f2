/** Not API. What rendering uses of the application: its beans, message converters, translations and Spring MVC. */
@NullMarked
package io.github.robustness.internal.render.application;

import org.jspecify.annotations.NullMarked;
