package io.github.robustness.internal.container;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;

/** Gets past the filters' wrappers. */
final class Unwrap {
    private Unwrap() {}

    /** The container's own response. */
    static ServletResponse response(ServletResponse response) {
        ServletResponse next = response;
        while (next instanceof ServletResponseWrapper wrapper) {
            next = wrapper.getResponse();
        }
        return next;
    }
}
