package io.github.robustness.internal.exchange;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;

/** The outcome at a shield that no failure reached. */
record Completed(HttpServletRequest request, HttpServletResponse response, int status) implements Outcome {
    @Override
    public Optional<Failure<?>> failure() {
        return Optional.empty();
    }

    @Override
    public Ending ending() {
        return Ending.COMPLETED;
    }
}
