package io.github.robustness.internal.container;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Arrays;
import org.apache.catalina.AccessLog;
import org.apache.catalina.Context;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/**
 * Tells a request's {@link DropListener} that Tomcat is about to recycle it.
 *
 * <p>If a write fails while the thread that started async is still returning through the filters, Tomcat 10.1 and 11
 * close the connection with no dispatch and no {@code onComplete}. {@code CoyoteAdapter.checkRecycled} then tells only
 * the access logs, so this valve is an {@code AccessLog}. The class is loaded only on Tomcat.
 */
final class DropValve extends ValveBase implements AccessLog {

    /** The servlet context attribute that leads to Tomcat's own context. */
    static final String RESOURCES = "org.apache.catalina.resources";

    private DropValve() {
        super(true);
    }

    /**
     * Adds the valve, but only to Boot's embedded Tomcat. A standalone Tomcat keeps a context's access logs over a
     * reload, which would keep the old class loader alive.
     */
    static void addTo(Object resources) {
        Context context = ((WebResourceRoot) resources).getContext();
        if (context.getClass().getName().startsWith("org.springframework.boot.")
                && Arrays.stream(context.getPipeline().getValves()).noneMatch(DropValve.class::isInstance)) {
            context.getPipeline().addValve(new DropValve());
        }
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        getNext().invoke(request, response);
    }

    @Override
    public void log(Request request, Response response, long time) {
        if (request.getAttribute(DropListener.ATTRIBUTE) instanceof DropListener listener) {
            listener.onRecycle(
                    request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof IOException failure
                            ? failure
                            : null);
        }
    }

    @Override
    public void setRequestAttributesEnabled(boolean enabled) {}

    @Override
    public boolean getRequestAttributesEnabled() {
        return false;
    }
}
