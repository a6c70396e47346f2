package io.github.robustness.autoconfigure;

import io.github.robustness.internal.definition.Mistake;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.origin.Origin;
import org.springframework.core.Ordered;

/** Stops start-up for a mistake in the configuration. Its message names the key, the line and the remedy. */
final class InvalidShieldException extends RuntimeException {

    private final String description;
    private final String remedy;

    InvalidShieldException(String property, @Nullable Origin origin, Mistake mistake) {
        this(
                "Invalid shield configuration: " + mistake.problem() + "\n\n    Property: " + property
                        + (origin == null ? "" : "\n    Origin: " + origin),
                mistake.remedy());
    }

    private InvalidShieldException(String description, String remedy) {
        super(description + "\n\n" + remedy);
        this.description = description;
        this.remedy = remedy;
    }

    /** Makes Boot print the mistake and its remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<InvalidShieldException> implements Ordered {

        @Override
        protected FailureAnalysis analyze(Throwable root, InvalidShieldException cause) {
            return new FailureAnalysis(cause.description, cause.remedy, cause);
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }
}
