package io.github.robustness;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;

/** How a request ended, as one shield saw it. Applications do not implement this interface. */
public interface Outcome {

    /** Returns the request, as it reached the shield. */
    HttpServletRequest request();

    /** Returns the response, for reading only. It may already have been sent. */
    HttpServletResponse response();

    /**
     * Returns the response's status. If {@link Reply#sendStatus(int)} put another status on the wire, this is still the
     * real one. A failure that was {@link Ending#PASSED_ON passed on} has no response yet, so this is the status that
     * it declares, or 500.
     */
    int status();

    /**
     * Returns the failure that reached this shield. It is empty if an inner shield or an {@code @ExceptionHandler}
     * answered the failure, and for a {@code sendError} that this shield left alone.
     */
    Optional<Failure<?>> failure();

    /** Returns what became of the request. */
    Ending ending();

    /**
     * Returns whether a shield aborted the transfer, so that the client can tell that it failed. Even for {@link
     * Ending#ABORTED} this is false if the response was already complete, or if the container has no way to abort.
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
        /** The shield did not answer the failure, and let it go on to the filters outside. */
        PASSED_ON,
        /** The failure came after the response was committed, too late to be answered; see {@link #brokenOff()}. */
        ABORTED,
        /** The client left before the response was complete. */
        CLIENT_GONE
    }
}
