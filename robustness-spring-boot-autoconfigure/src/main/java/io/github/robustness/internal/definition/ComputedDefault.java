package io.github.robustness.internal.definition;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.ReplyCallback;

/**
 * A shield's default that comes from a function. OpenAPI and the start-up checks can see which part of the reply it
 * sets, though not its value.
 *
 * @param name the header's name if this sets one header, and otherwise empty
 */
public record ComputedDefault(ReplyConstants.Key key, String name, ReplyCallback<Throwable> callback)
        implements ReplyCallback<Throwable> {

    @Override
    public void shape(Failure<Throwable> failure, Reply reply) throws Exception {
        callback.shape(failure, reply);
    }
}
