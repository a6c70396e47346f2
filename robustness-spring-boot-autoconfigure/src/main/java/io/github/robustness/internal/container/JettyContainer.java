package io.github.robustness.internal.container;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.MetaData;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.ConnectionMetaData;
import org.eclipse.jetty.server.HttpStream;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/**
 * Jetty 12.0 and 12.1. Jetty has one package of servlet classes for each Servlet version ({@code ee10}, {@code ee11}),
 * so their public methods are called by reflection. What is not public is in {@link JettyInternals}.
 */
final class JettyContainer implements Container {
    private final Method getChannel;
    private final Method getCoreRequest;
    private final Method getCoreResponse;
    private final Method getOutput;
    private final Method isOutputClosed;
    private final Method getWriter;
    private final JettyInternals internals;

    JettyContainer(Class<?> responseClass) throws NoSuchMethodException {
        getChannel = responseClass.getMethod("getServletChannel");
        getCoreRequest = getChannel.getReturnType().getMethod("getRequest");
        getCoreResponse = getChannel.getReturnType().getMethod("getServletContextResponse");
        getOutput = getChannel.getReturnType().getMethod("getHttpOutput");
        isOutputClosed = getOutput.getReturnType().getMethod("isClosed");
        getWriter = getCoreResponse.getReturnType().getMethod("getWriter");
        internals = new JettyInternals(getWriter.getReturnType());
    }

    /** Calls a getter of the response's {@code ServletChannel}. */
    private Object fromChannel(Method getter, HttpServletResponse response) {
        Object channel = ReflectionUtils.invokeMethod(getChannel, Unwrap.response(response));
        return Objects.requireNonNull(ReflectionUtils.invokeMethod(getter, channel));
    }

    @Override
    public boolean isDisconnect(IOException failure, HttpServletResponse response) {
        List<Throwable> chain = Causes.chain(failure);
        return Container.super.isDisconnect(failure, response)
                && !JettyInternals.isRefusedWrite(chain)
                && !refusedHeaders(chain, response);
    }

    @Override
    public @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        Object writer = ReflectionUtils.invokeMethod(getWriter, fromChannel(getCoreResponse, response));
        IOException failure = writer == null ? null : internals.failureOf(writer);
        return failure != null && isDisconnect(failure, response) ? failure : null;
    }

    /** Jetty's {@code HttpConnection} marks the response as committed, and then fails the write with a 500. */
    @Override
    public boolean refusedHeaders(List<Throwable> chain, HttpServletResponse response) {
        return chain.stream().anyMatch(link -> link instanceof HttpException refusal && refusal.getCode() == 500)
                && Unwrap.response(response).isCommitted();
    }

    /**
     * Jetty throws the same exception for a body that stops short and for a malformed chunk. A chunked body therefore
     * counts as malformed: if its client has left after all, the write of the reply will show that.
     */
    @Override
    public RequestBodyState requestBodyState(
            List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        for (Throwable link : chain) {
            if (JettyInternals.isReadTimeout(link)) {
                return RequestBodyState.STALLED;
            }
            if (link instanceof EofException && link instanceof HttpException) {
                return request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null
                        ? RequestBodyState.MALFORMED
                        : RequestBodyState.ABANDONED;
            }
        }
        return RequestBodyState.READABLE;
    }

    /**
     * Jetty closes an HTTP/1 connection whose request body was not read to its end. It finds that out only after the
     * reply's headers are sent, so the client would try to reuse the connection unless we say so here.
     */
    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response) {
        if ((request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null)
                && request.getProtocol().startsWith("HTTP/1.")) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
    }

    /**
     * Makes every further write fail, including the one that would end the response. Jetty's own {@code sendError(-1)}
     * is no use: it notifies no {@code AsyncListener}, and leaves the request in a state that Spring's {@code
     * ServerHttpObservationFilter} takes for async.
     */
    @Override
    public AbortResult abort(HttpServletResponse response, boolean flush) {
        if (isWhole(response)) {
            return AbortResult.WHOLE;
        }
        try {
            if (flush) {
                Unwrap.response(response).flushBuffer();
            }
        } catch (IOException e) {
            return AbortResult.DONE;
        }
        Request request = (Request) fromChannel(getCoreRequest, response);
        request.addHttpStreamWrapper(FailingStream::new);
        ConnectionMetaData connection = request.getConnectionMetaData();
        boolean clientCanTell = connection.getProtocol().startsWith("HTTP/2")
                || response.containsHeader(HttpHeaders.CONTENT_LENGTH)
                || (connection.getProtocol().equals("HTTP/1.1") && connection.isPersistent());
        return clientCanTell || resetOnClose(connection) ? AbortResult.DONE : AbortResult.UNSEEN;
    }

    /** A closed output is not enough, because Jetty also closes it when it refuses a write beyond the length. */
    private boolean isWhole(HttpServletResponse response) {
        String length = response.getHeader(HttpHeaders.CONTENT_LENGTH);
        return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(isOutputClosed, fromChannel(getOutput, response)))
                && (length == null
                        || length.equals(String.valueOf(
                                Response.getContentBytesWritten((Response) fromChannel(getCoreResponse, response)))));
    }

    /**
     * Has the socket send a TCP reset when it is closed, and returns whether that worked. Jetty uses no chunks on a
     * connection that it is going to close, so only a reset tells the client that the body is incomplete.
     */
    private static boolean resetOnClose(ConnectionMetaData connection) {
        try {
            if (connection.getConnection().getEndPoint().getTransport() instanceof SocketChannel socket) {
                socket.setOption(StandardSocketOptions.SO_LINGER, 0);
                return true;
            }
            return false;
        } catch (IOException closed) {
            return true;
        }
    }

    /** Jetty aborts a response that is shorter than its Content-Length, and notifies no AsyncListener. */
    @Override
    public boolean notifiesListenersAfterAbort(HttpServletResponse response) {
        return !response.containsHeader(HttpHeaders.CONTENT_LENGTH);
    }

    @Override
    public boolean has(Quirk quirk) {
        return true;
    }

    private static final class FailingStream extends HttpStream.Wrapper {
        FailingStream(HttpStream stream) {
            super(stream);
        }

        @Override
        public void send(
                MetaData.Request request,
                MetaData.Response response,
                boolean last,
                ByteBuffer content,
                Callback callback) {
            callback.failed(new EofException("The request failed after its response was committed"));
        }
    }
}
