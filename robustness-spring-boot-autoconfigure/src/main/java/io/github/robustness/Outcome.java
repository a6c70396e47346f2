package io.github.robustness;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;

/** How a request ended, as one shield saw it. Applications do not implement this interface. */
public interface Outcome {

    /** Returns the request, as it reached the shield. */
    HttpServletRequest request();

    /** Returns the response, for reading; it may be on the wire already. */
    HttpServletResponse response();

    /**
     * Returns the response's status. For a failure that is {@link Ending#PASSED_ON passed on} there is none yet, so
     * this is the one it declares, or 500.
     */
    int status();

    /**
     * Returns the failure that reached this shield. One that an inner shield or an {@code @ExceptionHandler} answered
     * is no failure here, and neither is a {@code sendError} that this shield left alone.
     */
    Optional<Failure<?>> failure();

    /** Returns what became of the request. */
    Ending ending();

    /**
     * Returns whether a shield broke the transfer off, so that the client can see the failure. Under
     * {@link Ending#ABORTED} that is false if the response was already whole, or if the container has no way to abort.
     */
    default boolean brokenOff() {
        return ending() == Ending.ABORTED;
    }

    /** What became of a request. */
    enum Ending {
        /** No failure reached the shield. */
        COMPLETED,
        /** The shield answered a failure. */
        RESCUED,
        /** The shield let a failure go outward. */
        PASSED_ON,
        /** The failure came after the response was committed, too late to be answered; see {@link #brokenOff()}. */
        ABORTED,
        /** The client left before the response was complete. */
        CLIENT_GONE
    }
}
