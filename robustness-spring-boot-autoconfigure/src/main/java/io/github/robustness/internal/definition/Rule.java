package io.github.robustness.internal.definition;

import io.github.robustness.ReplyCallback;
import jakarta.servlet.ServletException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/**
 * One catch clause.
 *
 * @param key the exception's class, the status as an Integer, the {@code HttpStatus.Series}, a preset's
 *     {@link Preset.Condition}, or the catch-all's name
 * @param causes whether the class is also looked for down the cause chain
 * @param hits how many failures it has answered
 * @param warnedOfStatus whether the log has said that the rule's status template gave no status
 */
public record Rule(
        Object key, boolean causes, ReplyCallback<Throwable> callback, LongAdder hits, AtomicBoolean warnedOfStatus) {

    public Rule(Object key, boolean causes, ReplyCallback<Throwable> callback) {
        this(key, causes, callback, new LongAdder(), new AtomicBoolean());
    }

    /** A rule on one of the broad four says nothing about what went wrong, so any other rule goes before it. */
    public boolean isBroad() {
        return key == Throwable.class
                || key == Exception.class
                || key == RuntimeException.class
                || key == ServletException.class;
    }

    /** A copy that counts its own hits. */
    Rule fresh() {
        return new Rule(key, causes, callback);
    }
}
