package io.github.robustness.internal.container;

import io.github.robustness.internal.engine.Causes;
import io.undertow.server.Connectors;
import io.undertow.server.HttpServerExchange;
import io.undertow.server.protocol.http.HttpAttachments;
import io.undertow.servlet.UndertowServletMessages;
import io.undertow.servlet.handlers.ServletRequestContext;
import io.undertow.servlet.spec.HttpServletResponseImpl;
import io.undertow.servlet.spec.ServletInputStreamImpl;
import io.undertow.util.Headers;
import io.undertow.util.Protocols;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.SocketException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.web.context.request.async.WebAsyncManager;
import org.springframework.web.context.request.async.WebAsyncUtils;

/** Undertow 2.3, which Boot 3.5 offers. It was tested with 2.3.24, and needs only public classes and methods. */
final class UndertowContainer implements Container {

    private static HttpServletResponseImpl undertowResponse(HttpServletResponse response) {
        return (HttpServletResponseImpl) Unwrap.response(response);
    }

    private static HttpServerExchange exchangeOf(HttpServletResponse response) {
        return undertowResponse(response).getExchange();
    }

    @Override
    public void removeHeader(HttpServletResponse response, String name) {
        exchangeOf(response).getResponseHeaders().remove(name);
    }

    /**
     * Undertow throws a plain {@code IOException} for a write after {@code close()} too, and leaves the exchange in the
     * same state as after a broken pipe. Only the message differs, so Undertow is asked for its own wording.
     */
    @Override
    public boolean isDisconnect(IOException failure, HttpServletResponse response) {
        String streamIsClosed =
                UndertowServletMessages.MESSAGES.streamIsClosed().getMessage();
        return Container.super.isDisconnect(failure, response)
                && Causes.chain(failure).stream()
                        .noneMatch(link -> Objects.equals(streamIsClosed, Causes.messageOf(link)));
    }

    private static boolean isComplete(HttpServerExchange exchange) {
        long length = exchange.getResponseContentLength();
        return length >= 0 ? exchange.getResponseBytesSent() >= length : exchange.isResponseComplete();
    }

    /** Undertow closes the connection when a read from it fails, so no reply can follow, whatever the reason was. */
    @Override
    public RequestBodyState requestBodyState(
            List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        boolean closed = !exchangeOf(response).getConnection().isOpen();
        return chain.stream().anyMatch(link -> (closed || link instanceof SocketException) && isFromRequestBody(link))
                ? RequestBodyState.ABANDONED
                : RequestBodyState.READABLE;
    }

    private static boolean isFromRequestBody(Throwable exception) {
        return Stream.of(Causes.framesOf(exception))
                .anyMatch(frame -> frame.getClassName().equals(ServletInputStreamImpl.class.getName()));
    }

    /** {@code HttpServletResponseImpl.reset()} keeps the charset and the trailers. */
    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response) {
        HttpServletResponseImpl own = undertowResponse(response);
        own.setCharacterEncoding((String) null);
        // That call has put the abandoned content type back among the headers.
        own.getExchange().getResponseHeaders().remove(Headers.CONTENT_TYPE);
        own.getExchange().removeAttachment(HttpAttachments.RESPONSE_TRAILER_SUPPLIER);
    }

    /** Left alone, Undertow ends a committed response properly even when it gets the exception. */
    @Override
    public AbortResult abort(HttpServletResponse response, boolean flush) {
        HttpServerExchange exchange = exchangeOf(response);
        if (exchange.isResponseComplete()
                || undertowResponse(response).isTreatAsCommitted()
                || hasFinishedStreaming(exchange)) {
            return AbortResult.WHOLE;
        }
        try {
            if (flush) {
                undertowResponse(response).flushBuffer();
            }
            if (isComplete(exchange)) {
                return AbortResult.WHOLE;
            }
            if (exchange.getProtocol().equals(Protocols.HTTP_2_0)) {
                // This resets the stream. Http2ServerConnection.close() throws for a request that was upgraded.
                Connectors.getConduitSinkChannel(exchange).getConduit().truncateWrites();
                return AbortResult.DONE;
            }
            boolean clientCanTell = exchange.getResponseContentLength() >= 0
                    || exchange.getResponseHeaders().contains(Headers.TRANSFER_ENCODING);
            exchange.getConnection().close();
            return clientCanTell ? AbortResult.DONE : AbortResult.UNSEEN;
        } catch (IOException alreadyBroken) {
            return AbortResult.DONE;
        }
    }

    /**
     * Returns whether an emitter or a {@code StreamingResponseBody} has written all of its body, and only the async
     * dispatch after it has failed. Security refuses that dispatch when a token authenticates only the first one. Under
     * Boot alone, Undertow's client still gets a whole response then.
     */
    private static boolean hasFinishedStreaming(HttpServerExchange exchange) {
        HttpServletRequest request =
                exchange.getAttachment(ServletRequestContext.ATTACHMENT_KEY).getOriginalRequest();
        return request.getAttribute(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE) instanceof WebAsyncManager mvc
                && mvc.hasConcurrentResult()
                && mvc.getConcurrentResult() == null;
    }

    @Override
    public boolean has(Quirk quirk) {
        return quirk != Quirk.FLAGS_CLOSED_WRITERS;
    }
}
