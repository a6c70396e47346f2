package io.github.robustness;

/**
 * What the starter does about a failure that one of the application's own {@code @ExceptionHandler}s answers, on a
 * request that a shield covers. The handler's status and body are never changed.
 *
 * <p>Below, a <em>bug</em> is a failure that the handler answered with a 5xx, or one that declares no status and that a
 * handler for {@code Throwable}, {@code Exception}, {@code RuntimeException} or {@code ServletException} answered with
 * a status below 400.
 */
public enum HandledExceptions {
    /** The failure gets no id, no log line and no count. */
    IGNORE,
    /**
     * The response gets an {@code X-Error-Id}, and the failure is counted. A bug is logged as a warning without its
     * stack trace, because most handlers log that themselves. Any other failure is logged at debug. This is the
     * default.
     */
    OBSERVE,
    /**
     * The failure is observed, and is also logged as if a shield had answered it. A bug is logged as an error with its
     * stack trace, and goes to error trackers and {@link FailureReporter}s.
     */
    REPORT
}
