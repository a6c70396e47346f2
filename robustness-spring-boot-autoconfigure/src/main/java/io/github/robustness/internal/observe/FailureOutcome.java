package io.github.robustness.internal.observe;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;

/**
 * What became of a failure at one shield.
 *
 * @param status as it was sent; for a failure that is passed on, the one that it declares
 * @param severityStatus the status by which the log, the span and trackers judge it, which is not the one sent when a bug
 *     comes too late or its client has left; 0 where there is nothing to say, or the container will say it
 * @param level the level that the reply asked for, if any
 */
public record FailureOutcome(
        String shield,
        CaughtFailure caught,
        HttpServletResponse response,
        Kind kind,
        int status,
        int severityStatus,
        @Nullable LogLevel level)
        implements Outcome {

    /** The same outcome, as it is told to a shield further out. */
    public FailureOutcome at(String outer, HttpServletRequest request, HttpServletResponse outerResponse) {
        return new FailureOutcome(outer, caught.at(outer, request), outerResponse, kind, status, severityStatus, level);
    }

    public boolean isServerFault() {
        return severityStatus >= 500;
    }

    @Override
    public HttpServletRequest request() {
        return caught.request();
    }

    @Override
    public Optional<Failure<?>> failure() {
        return Optional.of(caught);
    }

    @Override
    public Ending ending() {
        return kind.ending;
    }

    @Override
    public boolean brokenOff() {
        return kind == Kind.ABORTED;
    }

    /** The {@code outcome} of the log line and the counter. */
    public enum Kind {
        RESCUED(Ending.RESCUED),
        PASSED_ON(Ending.PASSED_ON),
        ABORTED(Ending.ABORTED),
        /** It came after the commit, and the client cannot tell: the response was whole, or nothing could break it. */
        TOO_LATE(Ending.ABORTED),
        CLIENT_GONE(Ending.CLIENT_GONE);

        private final Ending ending;
        final String label = name().toLowerCase(Locale.ROOT);

        Kind(Ending ending) {
            this.ending = ending;
        }
    }
}
