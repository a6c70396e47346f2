package io.github.robustness.internal.feature.presets;

import java.util.concurrent.TimeoutException;

/** What the presets rely on in Resilience4j that is not part of its API. */
final class Resilience4jInternals {

    private Resilience4jInternals() {}

    /**
     * A {@code TimeLimiter} throws the JDK's {@link TimeoutException}, and only the message tells it from any other.
     * Seen in Resilience4j 2.4.0. {@code ResilienceTest} fails if the message changes.
     */
    static boolean isTimeLimiterTimeout(Throwable exception) {
        String message = exception instanceof TimeoutException ? exception.getMessage() : null;
        return message != null && message.startsWith("TimeLimiter '") && message.contains("' recorded a timeout");
    }
}
