/** Not API. Failures for Sentry and OpenTelemetry. */
@NullMarked
package io.github.robustness.internal.leaf.trackers;

import org.jspecify.annotations.NullMarked;
