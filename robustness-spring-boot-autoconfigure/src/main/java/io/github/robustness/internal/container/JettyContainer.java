package io.github.robustness.internal.container;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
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

/** Jetty 12. Its servlet classes are reached by reflection, because each Servlet version has its own package. */
final class JettyContainer implements Container {
    private final Method channel;
    private final Method channelsRequest;
    private final Method channelsResponse;
    private final Method output;
    private final Method isClosed;
    private final Method writer;
    private final @Nullable Field writersFailure;

    JettyContainer(Class<?> response) throws NoSuchMethodException {
        channel = response.getMethod("getServletChannel");
        channelsRequest = channel.getReturnType().getMethod("getRequest");
        channelsResponse = channel.getReturnType().getMethod("getServletContextResponse");
        output = channel.getReturnType().getMethod("getHttpOutput");
        isClosed = output.getReturnType().getMethod("isClosed");
        writer = channelsResponse.getReturnType().getMethod("getWriter");
        writersFailure = ReflectionUtils.findField(writer.getReturnType(), "_ioException");
        if (writersFailure != null) {
            ReflectionUtils.makeAccessible(writersFailure);
        }
    }

    private Object fromChannel(Method getter, HttpServletResponse response) {
        return Objects.requireNonNull(
                ReflectionUtils.invokeMethod(getter, ReflectionUtils.invokeMethod(channel, Unwrap.response(response))));
    }

    /** It also refuses a write after {@code close()}, and one beyond the {@code Content-Length}. */
    @Override
    public boolean isDisconnect(IOException failure, HttpServletResponse response) {
        List<Throwable> chain = Causes.chain(failure);
        String message = String.valueOf(Causes.messageOf(chain.get(chain.size() - 1)));
        return Container.super.isDisconnect(failure, response)
                && !message.equals("Closed")
                && !message.equals("Stream closed")
                && !message.toLowerCase(Locale.ROOT).contains("content");
    }

    @Override
    public @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        Object used = ReflectionUtils.invokeMethod(writer, fromChannel(channelsResponse, response));
        return used != null
                        && writersFailure != null
                        && ReflectionUtils.getField(writersFailure, used) instanceof IOException failure
                        && isDisconnect(failure, response)
                ? failure
                : null;
    }

    /** It has one exception for a body that stops short and for a malformed chunk. A reply tells which it was. */
    @Override
    public Body body(List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        for (Throwable link : chain) {
            if (Causes.causeOf(link) instanceof TimeoutException
                    && Stream.of(Causes.framesOf(link))
                            .limit(3)
                            .anyMatch(frame -> frame.getClassName().endsWith(".HttpInput"))) {
                return Body.STALLED;
            }
            if (link instanceof EofException && "Early EOF".equals(Causes.messageOf(link))) {
                return request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null ? Body.MALFORMED : Body.ABANDONED;
            }
        }
        return Body.READABLE;
    }

    /** It closes a connection on which a request's body is still to come, and by then cannot tell the client. */
    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response) {
        if ((request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null)
                && request.getProtocol().startsWith("HTTP/1.")) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
    }

    /**
     * Has every further write fail, the one that would end the response too. Jetty's {@code sendError(-1)} would leave
     * the request in a state that Micrometer's filter takes for async, and tell no async listener.
     */
    @Override
    public Abort abort(HttpServletResponse response, boolean flush) {
        if (isWhole(response)) {
            return Abort.WHOLE;
        }
        try {
            if (flush) {
                Unwrap.response(response).flushBuffer();
            }
        } catch (IOException e) {
            return Abort.DONE;
        }
        Request request = (Request) fromChannel(channelsRequest, response);
        request.addHttpStreamWrapper(stream -> new HttpStream.Wrapper(stream) {
            @Override
            public void send(
                    MetaData.Request asked,
                    MetaData.Response head,
                    boolean last,
                    ByteBuffer content,
                    Callback callback) {
                callback.failed(new EofException("The request failed after its response was committed"));
            }
        });
        ConnectionMetaData connection = request.getConnectionMetaData();
        boolean framed = connection.getProtocol().startsWith("HTTP/2")
                || response.containsHeader(HttpHeaders.CONTENT_LENGTH)
                || (connection.getProtocol().equals("HTTP/1.1") && connection.isPersistent());
        return framed || resetsOnClose(connection) ? Abort.DONE : Abort.UNSEEN;
    }

    /** A write beyond the {@code Content-Length} closes the output too, and leaves the client waiting for the rest. */
    private boolean isWhole(HttpServletResponse response) {
        String length = response.getHeader(HttpHeaders.CONTENT_LENGTH);
        return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(isClosed, fromChannel(output, response)))
                && (length == null
                        || length.equals(String.valueOf(
                                Response.getContentBytesWritten((Response) fromChannel(channelsResponse, response)))));
    }

    /** Jetty sends no chunks on a connection that it is going to close. Only a reset tells that end from a proper one. */
    private static boolean resetsOnClose(ConnectionMetaData connection) {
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

    /** A response that is short of its length it aborts by itself, without a word to them. */
    @Override
    public boolean completesAborted(HttpServletResponse response) {
        return !response.containsHeader(HttpHeaders.CONTENT_LENGTH);
    }

    @Override
    public boolean has(Habit habit) {
        return true;
    }
}
