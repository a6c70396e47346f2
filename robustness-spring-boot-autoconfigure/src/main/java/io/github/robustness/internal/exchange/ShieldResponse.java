package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.context.ContextCapturingRequest;
import io.github.robustness.internal.engine.SecurityFailures;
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
 * The response that the code inside a shield gets. It holds {@code sendError} back, and from then on acts as a committed
 * response does. Until then, each method does what the container's own does.
 */
final class ShieldResponse extends ResponseGate {
    /** The stream or the writer that was last given out. */
    private @Nullable Object output;

    ShieldResponse(
            HttpServletResponse response,
            ContextCapturingRequest request,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(response, request, services, resumed);
    }

    @Override
    public void sendError(int status) throws IOException {
        if (shouldHold(status)) {
            hold(status, null);
        } else {
            refuseIfSealed(() -> super.sendError(status));
        }
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        if (shouldHold(status)) {
            hold(status, message);
        } else {
            refuseIfSealed(() -> super.sendError(status, message));
        }
    }

    /** A status such as 103 or 304 is no error, and containers ignore the call within an include. */
    private boolean shouldHold(int status) {
        Exchange exchange = exchangeIfAny();
        return isError(status)
                && request().getDispatcherType() != DispatcherType.INCLUDE
                && (exchange == null || exchange.state() != State.RELEASED);
    }

    private void hold(int status, @Nullable String message) throws IOException {
        if (super.isCommitted() && !failsDownload(status)) {
            throw new IllegalStateException("Cannot call sendError() after the response has been committed");
        }
        captureContext(request(), null);
        recordIfBySecurity(status);
        Exchange exchange = exchange();
        SentError error = exchange.sentError();
        // An inner shield that passes an error on repeats the call, and that is still the same failure.
        if (error == null || error.isEmpty() || error.status() != status) {
            error = new SentError(status, message, originOf(status, message));
        }
        if (exchange.holdSendError(error)) {
            new AsyncFailureHandler(exchange, request()).answerSendError(error);
        }
    }

    /** Code that closed a download and then sets an error status has caught its export's exception. */
    private boolean failsDownload(int status) {
        Exchange exchange = exchangeIfAny();
        return exchange != null && exchange.canFailDownload() && shouldHold(status);
    }

    private void recordIfBySecurity(int status) {
        if ((status == 401 || status == 403) && !shieldsThatUseMvc().isEmpty()) {
            SecurityFailures.noteStatus(request(), status);
        }
    }

    private SentError.Origin originOf(int status, @Nullable String message) {
        return message != null && !isDeclaredByException(status) && SpringMvcInternals.isSendingResponseStatusReason()
                ? SentError.Origin.REASON
                : SentError.Origin.SEND_ERROR;
    }

    /** Whether MVC is sending the status that its exception declares. That common case needs no walk of the stack. */
    private boolean isDeclaredByException(int status) {
        Throwable exception = services().apply(request()).mvc().exceptionOf(request());
        try {
            return exception instanceof ErrorResponse declared
                    && declared.getStatusCode().value() == status;
        } catch (RuntimeException e) {
            return false; // Its getStatusCode() throws.
        }
    }

    @Override
    public boolean isCommitted() {
        return isSealed() || super.isCommitted();
    }

    @Override
    public int getStatus() {
        Exchange exchange = exchangeIfAny();
        SentError held = exchange == null ? null : exchange.heldError();
        return held != null ? held.status() : super.getStatus();
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        OutputLock lock = lock();
        try {
            ServletOutputStream out = isTakenByAnotherThread() ? null : super.getOutputStream();
            if (output instanceof ShieldOutputStream known && (out == null || known.isFor(out))) {
                return known;
            }
            ShieldOutputStream fresh = new ShieldOutputStream(out, this);
            output = out == null ? output : fresh;
            return fresh;
        } finally {
            lock.release();
        }
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        OutputLock lock = lock();
        try {
            if (isTakenByAnotherThread()) {
                return new ShieldWriter(new PrintWriter(Writer.nullWriter()), this);
            }
            PrintWriter writer = super.getWriter();
            ShieldWriter wrapper = output instanceof ShieldWriter known && known.isFor(writer)
                    ? known
                    : new ShieldWriter(writer, this);
            output = wrapper;
            return wrapper;
        } finally {
            lock.release();
        }
    }

    private boolean isTakenByAnotherThread() {
        Exchange exchange = exchangeIfAny();
        return exchange != null && exchange.isTakenByAnotherThread();
    }

    @Override
    void recordSwallowedDisconnect() {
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
        refuseIfSealed(() -> super.reset());
        forgetBody();
    }

    @Override
    public void resetBuffer() {
        refuseIfSealed(() -> super.resetBuffer());
        forgetBody();
    }

    /**
     * Spring Security's {@code OnCommittedResponseWrapper} (6.5 to 7.2) asks this on every write. The JIT compiler can
     * inline this call, but not the same one in the inherited method, which all wrappers share.
     */
    @Override
    public int getBufferSize() {
        return getResponse().getBufferSize();
    }

    @Override
    public void setBufferSize(int size) {
        refuseIfSealed(() -> super.setBufferSize(size));
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        refuseIfSealed(() -> super.sendRedirect(location));
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        refuseIfSealed(() -> super.sendRedirect(location, status));
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        refuseIfSealed(() -> super.sendRedirect(location, clearBuffer));
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        refuseIfSealed(() -> super.sendRedirect(location, status, clearBuffer));
    }

    @Override
    public void setStatus(int status) {
        if (failsDownload(status)) {
            try {
                hold(status, null);
            } catch (IOException e) {
                exchange().disconnected(e);
            }
            return;
        }
        ignoreIfSealed(() -> {
            super.setStatus(status);
            onStatusSet(status);
            recordIfBySecurity(status);
        });
    }

    @Override
    public void setContentType(String type) {
        ignoreIfSealed(() -> super.setContentType(type));
    }

    @Override
    public void setContentLength(int length) {
        ignoreIfSealed(() -> super.setContentLength(length));
    }

    @Override
    public void setContentLengthLong(long length) {
        ignoreIfSealed(() -> super.setContentLengthLong(length));
    }

    @Override
    public void setCharacterEncoding(String charset) {
        ignoreIfSealed(() -> super.setCharacterEncoding(charset));
    }

    @Override
    public void setCharacterEncoding(Charset charset) {
        ignoreIfSealed(() -> super.setCharacterEncoding(charset));
    }

    @Override
    public void setLocale(Locale locale) {
        ignoreIfSealed(() -> super.setLocale(locale));
    }

    @Override
    public void setHeader(String name, String value) {
        ignoreIfSealed(() -> super.setHeader(name, value));
    }

    @Override
    public void addHeader(String name, String value) {
        ignoreIfSealed(() -> super.addHeader(name, value));
    }

    @Override
    public void setIntHeader(String name, int value) {
        ignoreIfSealed(() -> super.setIntHeader(name, value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        ignoreIfSealed(() -> super.addIntHeader(name, value));
    }

    @Override
    public void setDateHeader(String name, long date) {
        ignoreIfSealed(() -> super.setDateHeader(name, date));
    }

    @Override
    public void addDateHeader(String name, long date) {
        ignoreIfSealed(() -> super.addDateHeader(name, date));
    }

    @Override
    public void addCookie(Cookie cookie) {
        ignoreIfSealed(() -> super.addCookie(cookie));
    }

    @Override
    public void setTrailerFields(Supplier<Map<String, String>> fields) {
        if (isSealed() && exchange().isSealedByClose()) {
            throw new IllegalStateException("The response has been committed");
        }
        ignoreIfSealed(() -> super.setTrailerFields(fields));
    }

    @Override
    public boolean containsHeader(String name) {
        return locked(() -> super.containsHeader(name));
    }

    @Override
    public @Nullable String getHeader(String name) {
        return locked(() -> super.getHeader(name));
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return locked(() -> super.getHeaders(name));
    }

    @Override
    public Collection<String> getHeaderNames() {
        return locked(() -> super.getHeaderNames());
    }

    /** For a call that a committed response ignores. */
    private void ignoreIfSealed(Runnable call) {
        OutputLock lock = lock();
        try {
            if (!isSealed()) {
                call.run();
            }
        } finally {
            lock.release();
        }
    }

    /** For a call that a committed response refuses. */
    private <E extends Exception> void refuseIfSealed(Call<E> call) throws E {
        OutputLock lock = lock();
        try {
            if (isSealed()) {
                throw new IllegalStateException("The response has been committed");
            }
            call.run();
        } finally {
            lock.release();
        }
    }

    private <T> T locked(Supplier<T> call) {
        OutputLock lock = lock();
        try {
            return call.get();
        } finally {
            lock.release();
        }
    }

    private interface Call<E extends Exception> {
        void run() throws E;
    }
}
