package io.github.robustness.internal.feature.rejections;

import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.catalina.Host;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The last valve of Tomcat's host. Tomcat 10.1 and 11 send a request that they could not parse through the host's
 * valves too, with its response already marked as an error.
 */
final class TomcatRejections extends ValveBase {
    private final Function<Rejection, @Nullable Rendered> responder;

    private TomcatRejections(Function<Rejection, @Nullable Rendered> responder) {
        super(true);
        this.responder = responder;
    }

    /** Returns false, and installs nothing, if the application has set up Tomcat's error reports itself. */
    static boolean install(Object tomcat, Function<Rejection, @Nullable Rendered> responder) {
        Host host = ((Tomcat) tomcat).getHost();
        boolean stock = host instanceof StandardHost standard
                && ErrorReportValve.class.getName().equals(standard.getErrorReportValveClass())
                && Stream.of(host.getPipeline().getValves()).noneMatch(TomcatRejections::isOwnErrorValve);
        if (stock) {
            host.getPipeline().addValve(new TomcatRejections(responder));
        }
        return stock;
    }

    /** Boot adds a plain {@code ErrorReportValve}. A subclass, or one with error pages, is the application's. */
    private static boolean isOwnErrorValve(Valve valve) {
        return valve instanceof ErrorReportValve report
                && (report.getClass() != ErrorReportValve.class
                        || IntStream.concat(IntStream.of(0), IntStream.range(400, 600))
                                .anyMatch(status -> report.getProperty("errorCode." + status) != null));
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        Rendered reply = isRejected(request, response) ? responder.apply(rejectionOf(request, response)) : null;
        if (reply == null) {
            getNext().invoke(request, response);
        } else {
            write(reply, response);
        }
    }

    /** An async request passes this valve again, and may have an error by then. That error is not a rejection. */
    private static boolean isRejected(Request request, Response response) {
        return (response.isErrorReportRequired() || request.getContext() == null)
                && !request.isAsync()
                && !response.isCommitted()
                && canWrite(response);
    }

    private static boolean canWrite(Response response) {
        AtomicBoolean allowed = new AtomicBoolean();
        response.getCoyoteResponse().action(ActionCode.IS_IO_ALLOWED, allowed);
        return allowed.get();
    }

    private static Rejection rejectionOf(Request request, Response response) {
        // With no error so far, the path is outside the application. StandardHostValve answers that with a 404.
        return new Rejection(
                response.isError() ? response.getStatus() : 404,
                request.getMethod(),
                request.getRequestURI(),
                Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
    }

    private static void write(Rendered reply, Response response) throws IOException {
        // This keeps the ErrorReportValve further out from adding its own page.
        response.setErrorReported();
        response.setSuspended(false);
        response.setStatus(reply.status());
        reply.headers().forEach(header -> response.addHeader(header.name(), header.value()));
        response.getOutputStream().write(reply.content().bytes());
    }
}
