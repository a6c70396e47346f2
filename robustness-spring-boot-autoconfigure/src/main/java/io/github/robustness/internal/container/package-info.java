/** Not API. Hides the differences between Tomcat, Jetty, Undertow and other servlet containers. */
@NullMarked
package io.github.robustness.internal.container;

import org.jspecify.annotations.NullMarked;
