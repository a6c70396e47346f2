package io.github.robustness.internal.exchange;

/** Where an exchange stands. {@link Exchange} alone moves from one state to the next. */
enum State {
    /** A dispatch is under way, and no failure is pending. */
    RUNNING,
    /** The request is async, and between dispatches. */
    WAITING,
    /** A {@code sendError} waits for the dispatch to return to a shield. */
    HELD,
    /** One thread has the response to itself, and is deciding what to do about a failure. */
    FAILED,
    /** A shield has written its reply. */
    ANSWERED,
    /** No reply was possible: the response was committed, or the client has left. */
    ABORTED,
    /** No shield is left to ask. The response is the container's again. */
    RELEASED,
    /** The request is over, and had a failure that a shield answered or gave up on. */
    CLOSED;

    /** Whether the application's own output is dropped. */
    boolean isSealed() {
        return this != RUNNING && this != WAITING && this != RELEASED;
    }
}
