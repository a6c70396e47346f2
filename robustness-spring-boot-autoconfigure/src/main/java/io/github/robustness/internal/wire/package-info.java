/** Not API. Catches failures in the servlet container and in MVC, and writes or aborts the response. */
@NullMarked
package io.github.robustness.internal.wire;

import org.jspecify.annotations.NullMarked;
