package io.github.robustness.internal.container;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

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
     * @param connectionFailure what broke the connection, if the container knows of anything
     */
    void onRecycle(@Nullable IOException connectionFailure);
}
