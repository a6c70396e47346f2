package io.github.robustness.internal.observe;

import io.github.robustness.Failure;
import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;

/**
 * What became of a failure at one shield. Start with {@link #of}, and add what else is known.
 *
 * @param status the status of the answer; for a failure that is passed on, the one that it declares
 * @param sentStatus the status on the wire, which differs from {@code status} only under {@code send-status}
 * @param severityStatus the status that sets the log level and decides whether trackers are told. It is 500 for a bug,
 *     even if the client got a 200. It is empty if the failure needs no attention from us, because the client left or
 *     other code logs it. The line is then at debug.
 * @param level a log level that overrides the one for the severity status
 */
public record FailureOutcome(
        String shield,
        CaughtFailure caught,
        HttpServletResponse response,
        Kind kind,
        int status,
        int sentStatus,
        OptionalInt severityStatus,
        @Nullable LogLevel level)
        implements Outcome {

    /** Creates an outcome that has no severity status. */
    public static FailureOutcome of(
            String shield, CaughtFailure caught, HttpServletResponse response, Kind kind, int status) {
        return new FailureOutcome(shield, caught, response, kind, status, status, OptionalInt.empty(), null);
    }

    /** Returns a copy that is logged and reported as a failure with this status is. */
    public FailureOutcome withSeverityStatus(int severity) {
        return new FailureOutcome(shield, caught, response, kind, status, sentStatus, OptionalInt.of(severity), level);
    }

    public FailureOutcome loggedAt(@Nullable LogLevel chosen) {
        return new FailureOutcome(shield, caught, response, kind, status, sentStatus, severityStatus, chosen);
    }

    public FailureOutcome sentAs(int onTheWire) {
        return new FailureOutcome(shield, caught, response, kind, status, onTheWire, severityStatus, level);
    }

    public FailureOutcome as(Kind other) {
        return new FailureOutcome(shield, caught, response, other, status, sentStatus, severityStatus, level);
    }

    /** Returns this outcome as the ensure callbacks of a shield further out see it. */
    public FailureOutcome at(String outer, HttpServletRequest request, HttpServletResponse outerResponse) {
        return new FailureOutcome(
                outer, caught.at(outer, request), outerResponse, kind, status, sentStatus, severityStatus, level);
    }

    /** Whether an {@code @ExceptionHandler} answered under {@code handled-exceptions: observe}. */
    boolean isOnlyObserved() {
        return kind == Kind.HANDLED && severityStatus.isEmpty();
    }

    public boolean isServerFault() {
        return severityStatus.isPresent() && severityStatus.getAsInt() >= 500;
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
        /** The failure came after the commit, and the response was already whole or could not be aborted. */
        TOO_LATE(Ending.ABORTED),
        CLIENT_GONE(Ending.CLIENT_GONE),
        /** The application's {@code @ExceptionHandler} answered inside MVC, so no shield saw the failure. */
        HANDLED(Ending.COMPLETED);

        private final Ending ending;
        final String label = name().toLowerCase(Locale.ROOT);

        Kind(Ending ending) {
            this.ending = ending;
        }
    }
}
