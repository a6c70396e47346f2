package io.github.robustness;

/**
 * Hands the server's faults to an error tracker. Every bean of this type is told once of each 5xx, each abort, and each
 * exception that leaves the outermost shield, whichever shield had the last word and whatever the log leaves out. It is
 * also told when a callback or a view of yours throws. It never hears of a 4xx, or of a client that left.
 *
 * <p>It is called on the thread that answers the failure, and from many threads at once. If it throws, the other
 * reporters still run and the response stands; the first time, that is logged.
 */
@FunctionalInterface
public interface FailureReporter {

    /**
     * Is told of one fault. The request and response must not be kept after it returns.
     *
     * @param outcome its {@link Outcome#failure() failure} is always present, and has the real exception
     */
    void report(Outcome outcome) throws Exception;
}
