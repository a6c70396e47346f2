package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** What code inside the shields, such as MVC's resolvers, may ask of them. */
public final class Shielded {
    private Shielded() {}

    /** Whether any shield covers the request that has this response. */
    public static boolean covers(ServletResponse response) {
        return ShieldResponse.in(response) != null;
    }

    /** Notes the context of an exception that is on its way out. Returns false if an earlier failure stands. */
    public static boolean note(HttpServletRequest request, HttpServletResponse response) {
        ThreadLocals.rememberUser(request);
        ShieldResponse shielded = ShieldResponse.in(response);
        return shielded != null && !shielded.isSealed();
    }

    /** Whether the exception is a timeout that is no failure. */
    public static boolean endsNormally(Throwable exception, HttpServletResponse response) {
        return Disconnects.isEndOfEventStream(exception, response);
    }

    /** Whether the container could not read the request's body. */
    public static boolean isConnectionsFault(Throwable exception, HttpServletRequest request) {
        return Disconnects.isClientGone(Causes.chain(exception), false, false);
    }
}
