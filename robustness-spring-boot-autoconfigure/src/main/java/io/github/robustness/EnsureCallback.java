package io.github.robustness;

/**
 * A shield's {@code finally} block. It runs once for each request that the shield covers, after the shield has answered
 * a failure or passed it on. Inner shields' callbacks run first. For an async request it runs when the request really
 * ends. It is called from many threads at once.
 *
 * <p>If it throws, the exception is logged, the other callbacks still run, and the response is not affected.
 */
@FunctionalInterface
public interface EnsureCallback {

    /** Receives the outcome of one request. Do not keep the request or the response after this method returns. */
    void ensure(Outcome outcome) throws Exception;
}
