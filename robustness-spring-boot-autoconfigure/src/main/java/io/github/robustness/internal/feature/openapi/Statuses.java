package io.github.robustness.internal.feature.openapi;

import io.github.robustness.internal.engine.Text;

/** A status as far as it is known without a request: itself, 4 or 5 for its class, or one of these two. */
final class Statuses {
    static final int NONE = 0;
    static final int UNKNOWN = -1;

    private Statuses() {}

    static boolean isExact(int status) {
        return status >= 100;
    }

    static String key(int status) {
        return isExact(status) ? String.valueOf(status) : status + "XX";
    }

    static String reason(int status) {
        return isExact(status)
                ? Text.reason(status)
                : status == 4 ? "Any other client error" : "Any other server error";
    }
}
