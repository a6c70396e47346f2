package io.github.robustness.internal.definition;

import io.github.robustness.ReplyCallback;
import jakarta.servlet.ServletException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/**
 * One catch clause of a shield.
 *
 * @param matcher what it matches: an exception class, a status as an Integer, an {@code HttpStatus.Series} or a {@link
 *     Preset.Condition}; for the catch-all it is a name
 * @param causes whether the class is also looked for among the exception's causes
 * @param hits how many failures it has answered
 * @param warnedOfStatus whether the log has already said that its status template gave no status
 */
public record Rule(
        Object matcher,
        boolean causes,
        ReplyCallback<Throwable> callback,
        LongAdder hits,
        AtomicBoolean warnedOfStatus) {

    public Rule(Object matcher, boolean causes, ReplyCallback<Throwable> callback) {
        this(matcher, causes, callback, new LongAdder(), new AtomicBoolean());
    }

    /**
     * Returns whether the rule is for so general a type that it says nothing about what went wrong. Such a rule is
     * tried last.
     */
    public boolean isBroad() {
        return matcher == Throwable.class
                || matcher == Exception.class
                || matcher == RuntimeException.class
                || matcher == ServletException.class;
    }

    /** Returns a copy that has counters of its own, for another shield. */
    Rule withNewCounters() {
        return new Rule(matcher, causes, callback);
    }
}
