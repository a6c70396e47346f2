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
import org.apache.tomcat.util.http.MimeHeaders;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.ReflectionUtils;

/** Tomcat 10.1 and 11, embedded or standalone. */
final class TomcatContainer implements Container {
    private final Field behindFacade = ResponseFacade.class.getDeclaredField("response");

    TomcatContainer() throws NoSuchFieldException {
        behindFacade.setAccessible(true);
    }

    private Response own(HttpServletResponse response) {
        Object own = ReflectionUtils.getField(behindFacade, Unwrap.response(response));
        if (own == null) {
            throw new IllegalStateException("The response has been recycled");
        }
        return (Response) own;
    }

    /** The Servlet API's view of them has lost repeated values. */
    @Override
    public List<Map.Entry<String, String>> headers(HttpServletResponse response) {
        MimeHeaders headers = own(response).getCoyoteResponse().getMimeHeaders();
        List<Map.Entry<String, String>> lines = new ArrayList<>(headers.size());
        for (int i = 0; i < headers.size(); i++) {
            lines.add(Map.entry(
                    headers.getName(i).toString(),
                    Objects.requireNonNullElse(headers.getValue(i).toString(), "")));
        }
        return lines;
    }

    @Override
    public boolean isDisconnect(IOException failure, HttpServletResponse response) {
        return Causes.chain(failure).stream()
                .anyMatch(link -> link instanceof ClientAbortException || link instanceof CloseNowException);
    }

    @Override
    public @Nullable IOException swallowedDisconnect(HttpServletResponse response) {
        return own(response).getCoyoteResponse().getErrorException() instanceof IOException failure ? failure : null;
    }

    @Override
    public Body body(List<Throwable> chain, HttpServletRequest request, HttpServletResponse response) {
        Exception failure = own(response).getRequest().getCoyoteRequest().getErrorException();
        if (failure == null) {
            return Body.READABLE;
        }
        if (failure instanceof SocketTimeoutException) {
            return Body.STALLED;
        }
        return failure instanceof BadRequestException && !(failure instanceof ClientAbortException)
                ? Body.MALFORMED
                : Body.ABANDONED;
    }

    /** Tomcat suspends a response when a forward returns, and sends an error of its own when a read fails. */
    @Override
    public void reopen(HttpServletResponse response) {
        Response own = own(response);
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
        // With the first it would answer over again, and with the second send that file as the reply's body.
        request.removeAttribute(RequestDispatcher.ERROR_EXCEPTION);
        request.removeAttribute(Globals.SENDFILE_FILENAME_ATTR);
    }

    @Override
    public Abort abort(HttpServletResponse response, boolean flush) {
        Response own = own(response);
        org.apache.coyote.Response wire = own.getCoyoteResponse();
        if (own.isSuspended() || own.isClosed()) {
            return Abort.WHOLE; // By a redirect, an error that a filter further out has sent, or close().
        }
        try {
            if (flush) {
                own.flushBuffer();
            }
        } catch (IOException e) {
            return Abort.DONE;
        }
        if (wire.getContentLengthLong() >= 0 && wire.getContentWritten() >= wire.getContentLengthLong()) {
            return Abort.WHOLE;
        }
        own.getRequest().removeAttribute(Globals.SENDFILE_FILENAME_ATTR);
        CloseNowException signal = new CloseNowException("The request failed after its response was committed");
        if (own.getRequest().getProtocol().startsWith("HTTP/2")) {
            // Tomcat ends a stream cleanly before it looks for errors. Its trailers are the last chance to stop it.
            wire.setTrailerFields(() -> {
                throw Causes.rethrow(signal);
            });
        }
        wire.action(ActionCode.CLOSE_NOW, signal);
        wire.getRequest().getAttributes().remove(RequestDispatcher.ERROR_EXCEPTION);
        boolean framed = wire.getContentLengthLong() >= 0
                || wire.containsHeader(HttpHeaders.TRANSFER_ENCODING)
                || own.getRequest().getProtocol().startsWith("HTTP/2");
        return framed ? Abort.DONE : Abort.UNSEEN;
    }

    @Override
    public boolean has(Habit habit) {
        return habit == Habit.REFUSES_LATE_WRITES
                && !ServerInfo.getServerNumber().startsWith("10.");
    }
}
