/** Not API. What Tomcat, Jetty and any other container do differently. */
@NullMarked
package io.github.robustness.internal.container;

import org.jspecify.annotations.NullMarked;
