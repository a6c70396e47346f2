package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** The calls that Resilience4j refuses or gives up on. */
final class ResiliencePreset implements Preset {
    @Override
    public String name() {
        return "resilience";
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                ReadyRule.of(this, "CIRCUIT_OPEN", "io.github.resilience4j.circuitbreaker.CallNotPermittedException")
                        .answer(503, "This is not available at the moment. Try again later."),
                ReadyRule.of(this, "BULKHEAD_FULL", "io.github.resilience4j.bulkhead.BulkheadFullException")
                        .answer(503, "The service is busy. Try again shortly."),
                ReadyRule.of(this, "RATE_LIMITED", "io.github.resilience4j.ratelimiter.RequestNotPermitted")
                        .answer(429, "There have been too many requests. Try again later."),
                ReadyRule.of(this, "TIME_LIMIT")
                        .or(ResiliencePreset::isTimeLimit, TimeoutException.class.getName())
                        .answer(504, "This took too long."));
    }

    /** A time limiter throws the JDK's exception, and only its message tells it from any other. */
    private static boolean isTimeLimit(List<Throwable> chain) {
        String message = chain.get(0) instanceof TimeoutException timeout ? timeout.getMessage() : null;
        return message != null && message.startsWith("TimeLimiter '") && message.contains("' recorded a timeout");
    }
}
