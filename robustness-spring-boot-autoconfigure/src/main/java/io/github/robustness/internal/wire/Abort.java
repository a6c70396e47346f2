package io.github.robustness.internal.wire;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.LoggerFactory;

/**
 * Breaks off a committed response, so that the client cannot take it for a whole one. The Servlet API has no call for
 * that. Letting the exception reach the container would do, but then the container logs its stack trace every time.
 */
public final class Abort {

    /** Tomcat closes the connection for this exception without logging it. */
    public static final String TOMCAT_CLOSE_NOW = "org.apache.coyote.CloseNowException";

    private static final String UNDER_WAY = Abort.class.getName();

    private Abort() {}

    static void transfer(HttpServletRequest request, HttpServletResponse response, Throwable thrown) {
        ServletResponse container = response;
        while (container instanceof ServletResponseWrapper wrapper) {
            container = wrapper.getResponse();
        }
        request.setAttribute(UNDER_WAY, true);
        Throwable signal = thrown;
        try {
            if (container.getClass().getName().startsWith("org.eclipse.jetty.")) {
                ((HttpServletResponse) container).sendError(-1); // Jetty's documented way to abort.
                return;
            }
            if (container.getClass().getName().startsWith("org.apache.catalina.")) {
                signal = Class.forName(
                                TOMCAT_CLOSE_NOW, true, container.getClass().getClassLoader())
                        .asSubclass(IOException.class)
                        .getConstructor(String.class, Throwable.class)
                        .newInstance("The request failed after its response was committed", null);
                // Micrometer's filter takes the exception's name from here, after it has seen the signal go by.
                request.setAttribute(RequestDispatcher.ERROR_EXCEPTION, Causes.peel(thrown));
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            LoggerFactory.getLogger(Abort.class).debug("Aborting by exception: {}", e.toString());
        }
        throw Causes.rethrow(signal);
    }

    /** Tomcat includes its error page in a failed response before closing it. That dispatch must write nothing. */
    static boolean isUnderWay(HttpServletRequest request) {
        return request.getAttribute(UNDER_WAY) != null;
    }
}
