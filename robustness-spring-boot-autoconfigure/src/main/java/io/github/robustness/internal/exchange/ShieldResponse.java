package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.context.CapturedContext;
import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;

/**
 * The response inside a shield. It holds {@code sendError} back, and from then on acts as a committed response does.
 * Otherwise each method is the container's own.
 */
final class ShieldResponse extends ResponseGate {
    /** The stream or the writer that was last given out. */
    private @Nullable Object output;

    ShieldResponse(
            HttpServletResponse response,
            HttpServletRequest request,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(response, request, services, resumed);
    }

    @Override
    public void sendError(int status) throws IOException {
        if (isHeld(status)) {
            hold(status, null);
        } else {
            restart(() -> super.sendError(status));
        }
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        if (isHeld(status)) {
            hold(status, message);
        } else {
            restart(() -> super.sendError(status, message));
        }
    }

    /** Others are no error (103, 304), or are the container's to ignore or to answer. */
    private boolean isHeld(int status) {
        Exchange exchange = exchangeIfAny();
        return status >= 400
                && status <= 599
                && request().getDispatcherType() != DispatcherType.INCLUDE
                && (exchange == null || exchange.state() != State.RELEASED);
    }

    private void hold(int status, @Nullable String message) throws IOException {
        if (super.isCommitted()) {
            throw new IllegalStateException("Cannot call sendError() after the response has been committed");
        }
        CapturedContext.capture(request(), null);
        Exchange exchange = exchange();
        SentError error = exchange.sentError();
        if (error == null || error.isEmpty() || error.status() != status) {
            error = new SentError(
                    status,
                    message,
                    message != null && !isDeclared(status) && isReason()
                            ? SentError.Origin.REASON
                            : SentError.Origin.SEND_ERROR);
        }
        if (exchange.hold(error)) {
            new AsyncFailureHandler(exchange, request()).answerSent(error);
        }
    }

    /** MVC is sending what its exception declares. The reply has that exception's words, so no stack need be read. */
    private boolean isDeclared(int status) {
        Throwable behind = services().apply(request()).mvc().exceptionOf(request());
        try {
            return behind instanceof ErrorResponse declared
                    && declared.getStatusCode().value() == status;
        } catch (RuntimeException e) {
            return false; // It cannot say its status.
        }
    }

    /** Only the caller of {@code sendError} tells the reason of a method's {@code @ResponseStatus} from any message. */
    private static boolean isReason() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getMethodName)
                        .skip(2)
                        .dropWhile("sendError"::equals)
                        .limit(1)
                        .anyMatch("setResponseStatus"::equals));
    }

    @Override
    public boolean isCommitted() {
        return isSealed() || super.isCommitted();
    }

    @Override
    public int getStatus() {
        Exchange exchange = exchangeIfAny();
        SentError held = exchange != null && exchange.state() == State.HELD ? exchange.sentError() : null;
        return held != null ? held.status() : super.getStatus();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        begin();
        try {
            ServletOutputStream out = isTaken() ? null : super.getOutputStream();
            if (output instanceof ShieldOutputStream known && (out == null || known.isFor(out))) {
                return known;
            }
            ShieldOutputStream fresh = new ShieldOutputStream(out, this);
            output = out == null ? output : fresh;
            return fresh;
        } finally {
            end();
        }
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        begin();
        try {
            if (isTaken()) {
                return new ShieldWriter(new PrintWriter(Writer.nullWriter()), this);
            }
            PrintWriter writer = super.getWriter();
            ShieldWriter wrapper = output instanceof ShieldWriter known && known.isFor(writer)
                    ? known
                    : new ShieldWriter(writer, this);
            output = wrapper;
            return wrapper;
        } finally {
            end();
        }
    }

    /** Whether a shield has the response, so that even choosing between stream and writer would disturb its reply. */
    private boolean isTaken() {
        return isSealed() && exchange().state().isSealed() && exchange().state() != State.HELD;
    }

    @Override
    void noteSwallowedDisconnect() {
        IOException swallowed = output instanceof ShieldWriter && super.isCommitted()
                ? Containers.of(this).swallowedDisconnect(this)
                : null;
        if (swallowed != null) {
            exchange().disconnected(swallowed);
        }
    }

    @Override
    public void flushBuffer() throws IOException {
        flush(super::flushBuffer);
    }

    @Override
    public void reset() {
        restart(() -> super.reset());
        bodyReset();
    }

    @Override
    public void resetBuffer() {
        restart(() -> super.resetBuffer());
        bodyReset();
    }

    @Override
    public void setBufferSize(int size) {
        restart(() -> super.setBufferSize(size));
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        restart(() -> super.sendRedirect(location));
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        restart(() -> super.sendRedirect(location, status));
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        restart(() -> super.sendRedirect(location, clearBuffer));
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        restart(() -> super.sendRedirect(location, status, clearBuffer));
    }

    @Override
    public void setStatus(int status) {
        change(() -> {
            super.setStatus(status);
            statusSet(status);
        });
    }

    @Override
    public void setContentType(String type) {
        change(() -> super.setContentType(type));
    }

    @Override
    public void setContentLength(int length) {
        change(() -> super.setContentLength(length));
    }

    @Override
    public void setContentLengthLong(long length) {
        change(() -> super.setContentLengthLong(length));
    }

    @Override
    public void setCharacterEncoding(String charset) {
        change(() -> super.setCharacterEncoding(charset));
    }

    @Override
    public void setCharacterEncoding(Charset charset) {
        change(() -> super.setCharacterEncoding(charset));
    }

    @Override
    public void setLocale(Locale locale) {
        change(() -> super.setLocale(locale));
    }

    @Override
    public void setHeader(String name, String value) {
        change(() -> super.setHeader(name, value));
    }

    @Override
    public void addHeader(String name, String value) {
        change(() -> super.addHeader(name, value));
    }

    @Override
    public void setIntHeader(String name, int value) {
        change(() -> super.setIntHeader(name, value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        change(() -> super.addIntHeader(name, value));
    }

    @Override
    public void setDateHeader(String name, long date) {
        change(() -> super.setDateHeader(name, date));
    }

    @Override
    public void addDateHeader(String name, long date) {
        change(() -> super.addDateHeader(name, date));
    }

    @Override
    public void addCookie(Cookie cookie) {
        change(() -> super.addCookie(cookie));
    }

    @Override
    public void setTrailerFields(Supplier<Map<String, String>> fields) {
        if (isSealed() && exchange().heldOutput().isClosed()) {
            throw new IllegalStateException("The response has been committed");
        }
        change(() -> super.setTrailerFields(fields));
    }

    @Override
    public boolean containsHeader(String name) {
        return read(() -> super.containsHeader(name));
    }

    @Override
    public @Nullable String getHeader(String name) {
        return read(() -> super.getHeader(name));
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return read(() -> super.getHeaders(name));
    }

    @Override
    public Collection<String> getHeaderNames() {
        return read(() -> super.getHeaderNames());
    }

    /** For a call that a committed response ignores. */
    private void change(Runnable call) {
        begin();
        try {
            if (!isSealed()) {
                call.run();
            }
        } finally {
            end();
        }
    }

    /** For a call that a committed response refuses. */
    private <E extends Exception> void restart(Call<E> call) throws E {
        begin();
        try {
            if (isSealed()) {
                throw new IllegalStateException("The response has been committed");
            }
            call.run();
        } finally {
            end();
        }
    }

    private <T> T read(Supplier<T> call) {
        begin();
        try {
            return call.get();
        } finally {
            end();
        }
    }

    private interface Call<E extends Exception> {
        void run() throws E;
    }
}
