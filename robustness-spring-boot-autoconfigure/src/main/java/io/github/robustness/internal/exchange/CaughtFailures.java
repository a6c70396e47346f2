package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Creates a {@link CaughtFailure} at the first shield that a failure reaches, and finds it again at those further out. */
final class CaughtFailures {
    private CaughtFailures() {}

    static CaughtFailure thrown(Exchange exchange, ShieldEntry entry, Throwable thrown) {
        CaughtFailure known = passedOnAs(exchange, Causes.unwrap(thrown));
        return known != null ? known : CaughtFailure.thrown(thrown, entry.failedNow());
    }

    /** @param handled the exception that a handler has turned into this error, or null to ask MVC for it */
    static CaughtFailure sent(Exchange exchange, ShieldEntry entry, SentError error, @Nullable Throwable handled) {
        CaughtFailure known = passedOnAs(exchange, error);
        if (known != null) {
            return known;
        }
        Throwable behind = handled != null ? handled : entry.services().mvc().exceptionOf(entry.request());
        return CaughtFailure.sent(error, behind, KeptHeaders.ofError(entry.response(), error), entry.failedNow());
    }

    /** Repeats the application's own call to {@code sendError}. */
    static void send(SentError error, HttpServletResponse response) throws IOException {
        if (error.getMessage() == null) {
            response.sendError(error.status());
        } else {
            response.sendError(error.status(), error.getMessage());
        }
    }

    private static @Nullable CaughtFailure passedOnAs(Exchange exchange, Throwable as) {
        CaughtFailure outermost = null;
        for (ShieldEntry entry : exchange.entries()) {
            CaughtFailure passed = entry.passedOnAs(as);
            outermost = passed != null ? passed : outermost;
        }
        return outermost;
    }
}
