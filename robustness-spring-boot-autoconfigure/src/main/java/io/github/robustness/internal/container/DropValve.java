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
 * Ends the async requests that Tomcat drops. When a write fails while the thread that started async is still on its way
 * out, Tomcat closes the connection with no dispatch and no {@code onComplete}. Only its access logs hear of that, just
 * before the request is recycled, so this poses as one. Loaded only on Tomcat.
 */
final class DropValve extends ValveBase implements AccessLog {

    /** The servlet context attribute that leads to Tomcat's own context. */
    static final String RESOURCES = "org.apache.catalina.resources";

    private DropValve() {
        super(true);
    }

    /** Only to Boot's own Tomcat. A standalone one keeps its access logs over a reload, and with them our classes. */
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
                            : new IOException("The container dropped the request"));
        }
    }

    @Override
    public void setRequestAttributesEnabled(boolean enabled) {}

    @Override
    public boolean getRequestAttributesEnabled() {
        return false;
    }
}
