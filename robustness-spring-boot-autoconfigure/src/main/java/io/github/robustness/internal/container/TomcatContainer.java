package io.github.robustness.internal.container;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.catalina.Globals;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.catalina.connector.Response;
import org.apache.catalina.connector.ResponseFacade;
import org.apache.catalina.util.ServerInfo;
import org.apache.coyote.ActionCode;
import org.apache.coyote.BadRequestException;
import org.apache.coyote.CloseNowException;
import org.apache.coyote.http11.HeadersTooLargeException;
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/**
 * Tomcat 10.1 and 11, embedded or standalone. It was tested with 10.1.55 and 11.0.27.
 *
 * <p>The only thing here that is not public is the protected field {@code ResponseFacade.response}. Without it the
 * constructor throws, and every test of an aborted transfer fails.
 */
final class TomcatContainer implements Container {
    private final Field facadeResponse = ResponseFacade.class.getDeclaredField("response");

    TomcatContainer() throws NoSuchFieldException {
        facadeResponse.setAccessible(true);
    }

    private Response tomcatResponse(HttpServletResponse response) {
        Object own = ReflectionUtils.getField(facadeResponse, Unwrap.response(response));
        if (own == null) {
            throw new IllegalStateException("The response has been recycled");
        }
        return (Response) own;
    }

    /** Tomcat's {@code Response.getHeaders} drops a value that was added twice, so this reads the lines themselves. */
    @Override
    public List<Map.Entry<String, String>> headers(HttpServletResponse response) {
        MimeHeaders headers = tomcatResponse(response).getCoyoteResponse().getMimeHeaders();
        List<Map.Entry<String, String>> lines = new ArrayList<>(headers.size());
        for (int i = 0; i < headers.size(); i++) {
            lines.add(Map.entry(
                    headers.getName(i).toString(),
                    Objects.requireNonNullElse(headers.getValue(i).toString(), "")));
        }
        return lines;
    }

    /** Tomcat 10.1's {@code Response.setHeader} ignores a null value. */
    @Override
    public void removeHeader(HttpServletResponse response, String name) {
        if (!response.isCommitted()) {
            tomcatResponse(response).getCoyoteResponse().getMimeHeaders().removeHeader(name);
        }
    }

    @Override
    public boolean refusedHeaders(List<Throwable> chain, HttpServletResponse response) {
        return Causes.includes(chain, HeadersTooLargeException.class);
    }

    @Override
    public boolean isDisconnect(IOException failure, HttpServletResponse response) {
        return Causes.chain(failure).stream()
                .anyMatch(link -> link instanceof ClientAbortException || link instanceof CloseNowException);
    }

    @Override
    public @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        return tomcatResponse(response).getCoyoteResponse().getErrorException() instanceof IOException failure
                ? failure
                : null;
    }

    @Override
    public RequestBodyState requestBodyState(
            List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        Exception failure =
                tomcatResponse(response).getRequest().getCoyoteRequest().getErrorException();
        if (failure == null) {
            return RequestBodyState.READABLE;
        }
        if (failure instanceof SocketTimeoutException) {
            return RequestBodyState.STALLED;
        }
        return failure instanceof BadRequestException && !(failure instanceof ClientAbortException)
                ? RequestBodyState.MALFORMED
                : RequestBodyState.ABANDONED;
    }

    /**
     * Tomcat suspends a response in two cases where a reply is still possible. Its {@code InputBuffer} calls {@code
     * sendError} when a read fails, and its {@code ApplicationDispatcher} suspends the response after a forward. A
     * redirect, or a {@code sendError} by anyone else, stays as it is.
     */
    @Override
    public void reopen(HttpServletResponse response) {
        Response own = tomcatResponse(response);
        if (own.getRequest().getCoyoteRequest().getErrorException() != null && !own.isCommitted()) {
            own.setSuspended(false);
            own.getCoyoteResponse().resetError();
            if (own.getRequest().getProtocol().startsWith("HTTP/1.")) {
                own.setHeader(HttpHeaders.CONNECTION, "close");
            }
        } else if (!own.isError() && own.getStatus() / 100 != 3) {
            own.setSuspended(false);
        }
    }

    @Override
    public void prepareReply(HttpServletRequest request, HttpServletResponse response) {
        // Tomcat renders its own error page if ERROR_EXCEPTION is set, and sends the sendfile attribute's file as the
        // body.
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
        request.removeAttribute(Globals.SENDFILE_FILENAME_ATTR);
    }

    @Override
    public AbortResult abort(HttpServletResponse response, boolean flush) {
        Response own = tomcatResponse(response);
        org.apache.coyote.Response coyote = own.getCoyoteResponse();
        if (own.isSuspended() || own.isClosed()) {
            // A redirect, an outer filter's sendError or close() has already finished the response.
            return AbortResult.WHOLE;
        }
        try {
            if (flush) {
                own.flushBuffer();
            }
        } catch (IOException e) {
            return AbortResult.DONE;
        }
        if (coyote.getContentLengthLong() >= 0 && coyote.getContentWritten() >= coyote.getContentLengthLong()) {
            return AbortResult.WHOLE;
        }
        closeNow(own);
        boolean clientCanTell = coyote.getContentLengthLong() >= 0
                || coyote.containsHeader(HttpHeaders.TRANSFER_ENCODING)
                || isHttp2(own);
        return clientCanTell ? AbortResult.DONE : AbortResult.UNSEEN;
    }

    private static void closeNow(Response own) {
        org.apache.coyote.Response coyote = own.getCoyoteResponse();
        own.getRequest().removeAttribute(Globals.SENDFILE_FILENAME_ATTR);
        CloseNowException signal = new CloseNowException("The request failed after its response was committed");
        if (isHttp2(own)) {
            // Tomcat's StreamProcessor ends an HTTP/2 stream cleanly before it looks at the error state. It asks for
            // the trailers just before that, and resets the stream if their supplier throws.
            coyote.setTrailerFields(() -> {
                throw Causes.rethrow(signal);
            });
        }
        coyote.action(ActionCode.CLOSE_NOW, signal);
        // CLOSE_NOW sets this attribute, and Tomcat would then append its error page to the response.
        coyote.getRequest().getAttributes().remove(RequestDispatcher.ERROR_EXCEPTION);
    }

    private static boolean isHttp2(Response own) {
        return own.getRequest().getProtocol().startsWith("HTTP/2");
    }

    /** Tomcat 11 throws for a write after {@code close()}, and Tomcat 10.1 ignores it. */
    @Override
    public boolean has(Quirk quirk) {
        return quirk == Quirk.REFUSES_LATE_WRITES
                && !ServerInfo.getServerNumber().startsWith("10.");
    }
}
