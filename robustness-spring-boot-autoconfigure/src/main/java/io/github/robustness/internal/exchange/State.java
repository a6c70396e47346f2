package io.github.robustness.internal.exchange;

/**
 * The states of an {@link Exchange}, and why each exists. Only {@code Exchange} changes the state, with the methods
 * that label the arrows:
 *
 * <pre>
 * RUNNING   suspend -&gt; WAITING    holdSendError -&gt; HELD      fail -&gt; FAILED
 * WAITING   resume  -&gt; RUNNING    holdSendError, claim, failIfWaiting, fail -&gt; FAILED
 * HELD      fail    -&gt; FAILED
 * FAILED    settle  -&gt; ANSWERED or UNANSWERABLE          passOn -&gt; RUNNING
 *           holdSendError -&gt; HELD (an &#64;ExceptionHandler that the shield asked has called sendError)
 *           release -&gt; RELEASED
 * ANSWERED  fail    -&gt; FAILED     holdSendError -&gt; HELD (a filter further out does that in the same dispatch)
 *
 * end: from ANSWERED, UNANSWERABLE or CLOSED -&gt; CLOSED; from any other state -&gt; RELEASED
 * </pre>
 */
enum State {
    /** A dispatch is under way and nothing has failed. An exception will come back through the shields by itself. */
    RUNNING,

    /**
     * The request is async and between dispatches. No dispatch can carry a failure to the shields, so the thread that
     * has one must claim the exchange and answer it there and then.
     */
    WAITING,

    /**
     * The application has called {@code sendError}. The call is held back until the dispatch returns to a shield,
     * because after a real one the container refuses any reply. The application's output is dropped.
     */
    HELD,

    /**
     * One thread is answering a failure. The output of all other threads is dropped, so that none can commit the
     * response between the decision to reply and the reply.
     */
    FAILED,

    /**
     * A shield has written its reply. Until its dispatch returns, the answering thread may still use the response, so
     * that filters further out can add headers or copy a cached body. Other threads' output is dropped.
     */
    ANSWERED,

    /**
     * No reply was possible, because the response was committed or the client has left. This state stands behind the
     * outcomes {@code aborted}, {@code too_late} and {@code client_gone}. Writes throw, which stops a worker that is
     * still producing output.
     */
    UNANSWERABLE,

    /** The shields have nothing more to do with the request. Every call goes to the container as it is. */
    RELEASED,

    /**
     * A request that had a failure is over. Writes throw, because the container may by now be using the same response
     * object for another request.
     */
    CLOSED;

    /** Whether the application's own output is kept from the response. */
    boolean isSealed() {
        return this != RUNNING && this != WAITING && this != RELEASED;
    }

    /** Whether the application is still producing its response, and a shield has yet to see how that ends. */
    boolean isInProgress() {
        return this == RUNNING || this == WAITING;
    }

    boolean refusesWrites() {
        return this == UNANSWERABLE || this == CLOSED;
    }
}
