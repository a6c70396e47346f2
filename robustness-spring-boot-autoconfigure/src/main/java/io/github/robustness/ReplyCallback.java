package io.github.robustness;

/**
 * Shapes the reply to a failure. It is called from many request threads at once.
 *
 * <p>If it throws, both that exception and the original failure are logged. A shield that catches all then sends a
 * fixed {@code text/plain} 500. Any other shield throws the new exception outward, with the original one suppressed.
 *
 * @param <E> the type that the rule names
 */
@FunctionalInterface
public interface ReplyCallback<E extends Throwable> {

    /** Changes the reply, leaves it as it is, or calls {@link Reply#pass()}. */
    void shape(Failure<E> failure, Reply reply) throws Exception;
}
