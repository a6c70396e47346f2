package io.github.robustness.internal.container;

import java.io.IOException;

/**
 * Is told when the container recycles an async request. Tomcat sometimes does that without calling any {@code
 * AsyncListener}; see {@link DropValve}.
 */
public interface DropListener {
    /** The request attribute that holds the listener. */
    String ATTRIBUTE = DropListener.class.getName();

    /**
     * Is called for every recycled request that has a listener, including one that has ended normally.
     *
     * @param dropped what broke the connection, which means something only if the request has not ended
     */
    void onRecycle(IOException dropped);
}
