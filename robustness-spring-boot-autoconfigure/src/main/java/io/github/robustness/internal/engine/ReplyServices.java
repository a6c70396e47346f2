package io.github.robustness.internal.engine;

/** What a reply needs from the application. The rendering package implements it, so that the engine need not know how. */
@FunctionalInterface
public interface ReplyServices {

    /** Replaces the reply's texts with the application's translations. It runs after the rule and before {@code eachReply}. */
    void translate(ShieldReply reply);
}
