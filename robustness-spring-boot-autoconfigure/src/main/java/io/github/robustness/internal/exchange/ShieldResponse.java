package io.github.robustness.internal.exchange;

import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * Passes everything straight through until {@code sendError}. That call is held back for the shield, and from then on
 * the response acts as a committed one does.
 */
final class ShieldResponse extends HttpServletResponseWrapper {

    private static final String REASON = ShieldResponse.class.getName() + ".reason";

    private final ShieldRequest request;

    ShieldResponse(HttpServletResponse response, ShieldRequest request) {
        super(response);
        this.request = request;
    }

    /** The innermost shield's wrapper in this response, or null if no shield covers the request. */
    static @Nullable ShieldResponse in(ServletResponse response) {
        return WebUtils.getNativeResponse(response, ShieldResponse.class);
    }

    Passage passage() {
        return request.passage();
    }

    HttpServletResponse unwrapped() {
        return (HttpServletResponse) getResponse();
    }

    boolean isSealed() {
        return request.hasPassage() && passage().isSealed();
    }

    @Override
    public void sendError(int status) throws IOException {
        sendError(status, null);
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        DispatcherType dispatch = request.getDispatcherType();
        if (status < 400 || status > 599 || dispatch == DispatcherType.INCLUDE) {
            // Not an error (103, 304), or the container's to ignore.
            super.sendError(status, message);
            return;
        }
        requireUnsealed();
        if (super.isCommitted()) {
            throw new IllegalStateException("Cannot call sendError() after the response has been committed");
        }
        ThreadLocals.rememberUser(request);
        SentError error = new SentError(status, message, message != null && isReason(request, message));
        // Tomcat closes the response when a forward returns, which is before the shield gets control back.
        passage().hold(error, dispatch == DispatcherType.FORWARD);
    }

    /**
     * Whether the {@code sendError} under way carries the reason of a method's {@code @ResponseStatus}. Only its caller
     * tells that from any other message. The answer is kept for the shields further out.
     */
    private static boolean isReason(HttpServletRequest request, String message) {
        boolean reason = message.equals(request.getAttribute(REASON))
                || StackWalker.getInstance()
                        .walk(frames -> frames.map(StackWalker.StackFrame::getMethodName)
                                .skip(1)
                                .dropWhile("sendError"::equals)
                                .limit(1)
                                .anyMatch("setResponseStatus"::equals));
        request.setAttribute(REASON, reason ? message : null);
        return reason;
    }

    private void requireUnsealed() {
        if (isSealed()) {
            throw new IllegalStateException("The response has been committed");
        }
    }

    @Override
    public boolean isCommitted() {
        return isSealed() || super.isCommitted();
    }

    @Override
    public int getStatus() {
        SentError held = request.hasPassage() ? passage().held() : null;
        return held != null ? held.status() : super.getStatus();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return new ShieldOutputStream(super.getOutputStream(), this);
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        return new ShieldWriter(isSealed() ? new PrintWriter(Writer.nullWriter()) : super.getWriter(), this);
    }

    @Override
    public void flushBuffer() throws IOException {
        try {
            if (!isSealed()) {
                super.flushBuffer();
            }
        } catch (IOException e) {
            throw passage().writeFailed(e);
        }
    }

    @Override
    public void reset() {
        requireUnsealed();
        super.reset();
    }

    @Override
    public void resetBuffer() {
        requireUnsealed();
        super.resetBuffer();
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        requireUnsealed();
        super.sendRedirect(location);
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        requireUnsealed();
        super.sendRedirect(location, status);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        requireUnsealed();
        super.sendRedirect(location, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        requireUnsealed();
        super.sendRedirect(location, status, clearBuffer);
    }

    @Override
    public void setStatus(int status) {
        if (!isSealed()) {
            super.setStatus(status);
        }
    }

    @Override
    public void setContentType(String type) {
        if (!isSealed()) {
            super.setContentType(type);
        }
    }

    @Override
    public void setContentLength(int length) {
        if (!isSealed()) {
            super.setContentLength(length);
        }
    }

    @Override
    public void setContentLengthLong(long length) {
        if (!isSealed()) {
            super.setContentLengthLong(length);
        }
    }

    @Override
    public void setHeader(String name, String value) {
        if (!isSealed()) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, String value) {
        if (!isSealed()) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void addCookie(Cookie cookie) {
        if (!isSealed()) {
            super.addCookie(cookie);
        }
    }
}
