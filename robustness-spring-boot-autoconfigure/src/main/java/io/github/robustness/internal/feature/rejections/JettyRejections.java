package io.github.robustness.internal.feature.rejections;

import io.github.robustness.internal.render.model.Rendered;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * The error handler of Jetty's {@code Server}. It gets the errors that arise outside the servlet context, which has an
 * error handler of its own.
 */
final class JettyRejections extends ErrorHandler {
    /**
     * Jetty 12.0.36 and 12.1.15 put these in the place of a path that they could not read. They are not promised;
     * {@code RejectionsTest} fails if they change.
     */
    private static final Set<String> PLACEHOLDER_PATHS = Set.of("/badMessage", "/badURI");

    private final Function<Rejection, @Nullable Rendered> responder;

    private JettyRejections(Function<Rejection, @Nullable Rendered> responder) {
        this.responder = responder;
    }

    /** Returns false, and installs nothing, if the application has given the server an error handler itself. */
    static boolean install(Object jetty, Function<Rejection, @Nullable Rendered> responder) {
        Server server = (Server) jetty;
        Request.Handler current = server.getErrorHandler();
        // A server that starts without one makes its own, of a class that is nested in Server.
        boolean stock = current == null || current.getClass().getEnclosingClass() == Server.class;
        if (stock) {
            server.setErrorHandler(new JettyRejections(responder));
        }
        return stock;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        int status = request.getAttribute(ERROR_EXCEPTION) instanceof HttpException rejected
                ? rejected.getCode()
                : response.getStatus();
        // A 500 is no rejection. It means that the application's response failed, and a shield has seen that.
        Rendered reply = status >= 400 && status != 500 ? responder.apply(rejectionOf(request, status)) : null;
        if (reply == null) {
            return super.handle(request, response, callback);
        }
        response.setStatus(reply.status());
        reply.headers().forEach(header -> response.getHeaders().add(header.name(), header.value()));
        byte[] body = HttpMethod.HEAD.is(request.getMethod())
                ? new byte[0]
                : reply.content().bytes();
        response.write(true, ByteBuffer.wrap(body), callback);
        return true;
    }

    private static Rejection rejectionOf(Request request, int status) {
        String path = request.getHttpURI().getPath();
        return new Rejection(
                status,
                request.getMethod(),
                path == null || PLACEHOLDER_PATHS.contains(path) ? null : path,
                request.getHeaders().getValuesList(HttpHeader.ACCEPT));
    }
}
