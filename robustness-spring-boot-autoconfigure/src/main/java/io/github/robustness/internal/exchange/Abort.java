package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Breaks off a committed response, so that the client cannot take it for a whole one. The Servlet API has no call for
 * that. Letting the exception reach the container would do, but then the container logs its stack trace every time.
 */
public final class Abort {

    private static final String JETTY = "org.eclipse.jetty.";

    /**
     * By the container's package, the exception for which it closes the connection without logging. Jetty's
     * {@code sendError(-1)} aborts too, but leaves the request in a state that Micrometer's filter takes for async.
     */
    public static final Map<String, String> QUIET_SIGNALS = Map.of(
            "org.apache.catalina.", "org.apache.coyote.CloseNowException", JETTY, "org.eclipse.jetty.io.EofException");

    private static final String UNDER_WAY = Abort.class.getName();

    private Abort() {}

    /** Throws what makes the container end the transfer. */
    static void transfer(HttpServletRequest request, HttpServletResponse response, Throwable thrown) {
        request.setAttribute(UNDER_WAY, true);
        // Micrometer's filter takes the exception's name from here, after it has seen the signal go by.
        request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, Causes.peel(thrown));
        Throwable signal = quietSignal(response);
        if (signal != null
                && signal.getClass().getName().startsWith(JETTY)
                && request.getDispatcherType() == DispatcherType.ASYNC) {
            // Jetty tells no async listener of an abort, so Micrometer's would never record this request.
            RequestObservation.stop(request);
        }
        throw Causes.rethrow(signal != null ? signal : thrown);
    }

    private static @Nullable Throwable quietSignal(ServletResponse response) {
        if (response instanceof ServletResponseWrapper wrapper) {
            return quietSignal(wrapper.getResponse());
        }
        try {
            for (Map.Entry<String, String> signal : QUIET_SIGNALS.entrySet()) {
                if (response.getClass().getName().startsWith(signal.getKey())) {
                    return Class.forName(
                                    signal.getValue(), true, response.getClass().getClassLoader())
                            .asSubclass(IOException.class)
                            .getConstructor(String.class)
                            .newInstance("The request failed after its response was committed");
                }
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            LoggerFactory.getLogger(Abort.class).debug("Aborting with the failure itself: {}", e.toString());
        }
        return null;
    }

    /** Tomcat includes its error page in a failed response before closing it. That dispatch must write nothing. */
    static boolean isUnderWay(HttpServletRequest request) {
        return request.getAttribute(UNDER_WAY) != null;
    }
}
