package io.github.robustness;

/**
 * Hands the server's faults to an error tracker. Every bean of this type is called once for each 5xx, each aborted
 * response, and each exception that leaves the outermost shield, whatever the log levels are. It is also called when
 * one of your callbacks or views throws, and for a bug that a catch-all or a broad rule answered with a status below
 * 400. It is not called for a 4xx, or for a client that disconnected. {@link HandledExceptions} decides whether it is
 * called for failures that your own {@code @ExceptionHandler}s answer.
 *
 * <p>It runs on the thread that answers the failure, and on many threads at once. If it throws, the other reporters
 * still run and the response is not affected. Only its first exception is logged.
 */
@FunctionalInterface
public interface FailureReporter {

    /**
     * Receives one fault. Do not keep the request or the response after this method returns.
     *
     * @param outcome its {@link Outcome#failure() failure} is always present, and holds the original exception
     */
    void report(Outcome outcome) throws Exception;
}
