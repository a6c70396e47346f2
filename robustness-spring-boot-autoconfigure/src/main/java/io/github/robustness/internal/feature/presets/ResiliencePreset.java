package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

/** The {@code resilience} preset: calls that Resilience4j refuses or gives up on. */
final class ResiliencePreset implements Preset {
    @Override
    public String name() {
        return "resilience";
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                PresetRule.of(this, "CIRCUIT_OPEN")
                        .onException("io.github.resilience4j.circuitbreaker.CallNotPermittedException")
                        .reply(503, "This is not available at the moment. Try again later."),
                PresetRule.of(this, "BULKHEAD_FULL")
                        .onException("io.github.resilience4j.bulkhead.BulkheadFullException")
                        .reply(503, "The service is busy. Try again shortly."),
                PresetRule.of(this, "RATE_LIMITED")
                        .onException("io.github.resilience4j.ratelimiter.RequestNotPermitted")
                        .reply(429, "There have been too many requests. Try again later."),
                PresetRule.of(this, "TIME_LIMIT")
                        .when(chain -> Resilience4jInternals.isTimeLimiterTimeout(chain.first()))
                        .typicallyThrownAs("java.util.concurrent.TimeoutException")
                        .reply(504, "This took too long."));
    }
}
