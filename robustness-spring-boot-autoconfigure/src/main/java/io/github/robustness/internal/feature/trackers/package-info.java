/** Not API. Failures for Sentry and OpenTelemetry. */
@NullMarked
package io.github.robustness.internal.feature.trackers;

import org.jspecify.annotations.NullMarked;
