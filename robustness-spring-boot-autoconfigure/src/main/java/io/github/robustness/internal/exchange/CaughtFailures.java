package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes the one value for a failure, where it first reaches a shield. Further out it finds that value again. */
final class CaughtFailures {
    private CaughtFailures() {}

    static CaughtFailure thrown(Exchange exchange, ShieldEntry entry, Throwable thrown) {
        CaughtFailure known = passedAs(exchange, Causes.peel(thrown));
        return known != null ? known : CaughtFailure.thrown(thrown, entry.failedNow());
    }

    /** The exception is the one that a handler turned into this error, if MVC cannot know of it. */
    static CaughtFailure sent(Exchange exchange, ShieldEntry entry, SentError error, @Nullable Throwable handled) {
        CaughtFailure known = passedAs(exchange, error);
        if (known != null) {
            return known;
        }
        Throwable behind = handled != null ? handled : entry.services().mvc().exceptionOf(entry.request());
        return CaughtFailure.sent(error, behind, KeptHeaders.ofError(entry.response(), error), entry.failedNow());
    }

    /** Repeats the application's own call. */
    static void send(SentError error, HttpServletResponse response) throws IOException {
        if (error.getMessage() == null) {
            response.sendError(error.status());
        } else {
            response.sendError(error.status(), error.getMessage());
        }
    }

    private static @Nullable CaughtFailure passedAs(Exchange exchange, Throwable as) {
        CaughtFailure outermost = null;
        for (ShieldEntry entry : exchange.entries()) {
            CaughtFailure passed = entry.passedAs(as);
            outermost = passed != null ? passed : outermost;
        }
        return outermost;
    }
}
