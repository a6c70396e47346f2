package io.github.robustness.internal.container;

import java.io.IOException;

/** Hears of the async requests that a container recycles, since it may have reported no end. */
public interface DropListener {
    /** The request attribute that holds it. */
    String ATTRIBUTE = DropListener.class.getName();

    /** The exception is what broke the connection, if the request has not ended. */
    void onRecycle(IOException dropped);
}
