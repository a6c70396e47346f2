/** Not API. Captures the user, session, locale and MDC of failing code, and restores them for callbacks, pages and the log line. */
@NullMarked
package io.github.robustness.internal.context;

import org.jspecify.annotations.NullMarked;
