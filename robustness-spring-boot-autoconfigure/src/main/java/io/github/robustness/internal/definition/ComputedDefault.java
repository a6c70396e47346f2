package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.ReplyCallback;

/**
 * A shield's default that a function gives. Which part of the reply it sets can be read; its value cannot.
 *
 * @param name a header's, where that is fixed; otherwise empty
 */
public record ComputedDefault(ReplyConstants.Key key, String name, ReplyCallback<Throwable> callback)
        implements ReplyCallback<Throwable> {

    @Override
    public void shape(Failure<Throwable> failure, Reply reply) throws Exception {
        callback.shape(failure, reply);
    }
}
