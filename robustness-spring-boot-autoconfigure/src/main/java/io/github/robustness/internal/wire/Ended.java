package io.github.robustness.internal.wire;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.Verdict;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Outcome}. */
record Ended(
        HttpServletRequest request,
        HttpServletResponse response,
        int status,
        @Nullable Verdict verdict) implements Outcome {

    @Override
    public Optional<Failure<?>> failure() {
        return verdict == null ? Optional.empty() : Optional.of(verdict.incident());
    }

    @Override
    public Ending ending() {
        return verdict == null ? Ending.COMPLETED : verdict.ending();
    }
}
