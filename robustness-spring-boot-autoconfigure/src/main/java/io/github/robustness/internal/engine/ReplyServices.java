package io.github.robustness.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * What a reply needs from the application. The rendering package implements it, because the engine knows no beans. The
 * default methods serve an engine that runs alone, as it does in a benchmark.
 */
@FunctionalInterface
public interface ReplyServices {

    /** Replaces the reply's texts with their translations. It runs after the rule and before {@code eachReply}. */
    void translate(ShieldReply reply);

    /** Replaces the reply's detail with the message for its {@code detail-code}, if the application has one. */
    default void applyDetailCode(ShieldReply reply) {}

    /** Finds what the caller has to change. It is asked only for a 4xx. */
    default ReplyErrors inputErrors(CaughtFailure failure) {
        return ReplyErrors.NONE;
    }

    /**
     * Returns the value with an input error in place of each validation error in it, such as a {@code FieldError}.
     * Those hold the rejected value, which may be a password.
     */
    default @Nullable Object withoutRejectedValues(@Nullable Object value, CaughtFailure failure) {
        return value;
    }

    /** Returns the value as the application writes it in JSON, or null if that is too large for a reply. */
    default @Nullable String json(Object value) {
        return null;
    }

    /** Returns whether {@link #json} would refuse the value for its size. */
    default boolean isTooLargeAsJson(Object value) {
        return false;
    }
}
