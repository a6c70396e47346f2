package io.github.robustness;

/**
 * A shield's {@code finally}. It runs once per request and shield, inner shield first, after the shield has answered or
 * passed on; for an async request, when that really ends. It is called from many threads at once.
 *
 * <p>If it throws, that is logged, the other callbacks run, and the response stands.
 */
@FunctionalInterface
public interface EnsureCallback {

    /** Is told how the request ended. The request and response must not be kept after it returns. */
    void ensure(Outcome outcome) throws Exception;
}
