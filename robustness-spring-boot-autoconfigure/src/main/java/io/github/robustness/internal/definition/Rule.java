package io.github.robustness.internal.definition;

import io.github.robustness.ReplyCallback;
import java.util.concurrent.atomic.LongAdder;

/**
 * One catch clause.
 *
 * @param key the exception's class, the status as an Integer, the {@code HttpStatus.Series}, a preset's
 *     {@link Preset.Condition}, or the catch-all's name
 * @param causes whether the class is also looked for down the cause chain
 * @param hits how many failures it has answered
 */
public record Rule(Object key, boolean causes, ReplyCallback<Throwable> callback, LongAdder hits) {

    public Rule(Object key, boolean causes, ReplyCallback<Throwable> callback) {
        this(key, causes, callback, new LongAdder());
    }

    /** A copy that counts its own hits. */
    Rule fresh() {
        return new Rule(key, causes, callback);
    }
}
