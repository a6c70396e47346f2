package io.github.robustness.internal.container;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;

/** Removes the wrappers that filters have put around a response. */
final class Unwrap {
    private Unwrap() {}

    /** Returns the container's own response. */
    static ServletResponse response(ServletResponse response) {
        ServletResponse next = response;
        while (next instanceof ServletResponseWrapper wrapper) {
            next = wrapper.getResponse();
        }
        return next;
    }
}
