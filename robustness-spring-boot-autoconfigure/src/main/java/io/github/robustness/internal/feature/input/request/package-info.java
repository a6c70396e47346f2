/** Not API. Finds which part of a request each handler argument came from, and lists what Spring MVC could not read. */
@NullMarked
package io.github.robustness.internal.feature.input.request;

import org.jspecify.annotations.NullMarked;
