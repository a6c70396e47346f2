/** Not API. Has a shield answer the requests that an embedded Tomcat or Jetty rejects before any filter runs. */
@NullMarked
package io.github.robustness.internal.feature.rejections;

import org.jspecify.annotations.NullMarked;
