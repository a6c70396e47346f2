package io.github.robustness.internal.engine;

import io.github.robustness.Outcome;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;

/**
 * What a shield did about a failure.
 *
 * @param level the level that the reply asked for, if any
 * @param broken what a callback or the rendering threw
 */
public record Verdict(
        Incident incident,
        Outcome.Ending ending,
        int status,
        @Nullable LogLevel level,
        @Nullable Throwable broken) {

    public Verdict(Incident incident, Outcome.Ending ending, int status) {
        this(incident, ending, status, null, null);
    }
}
