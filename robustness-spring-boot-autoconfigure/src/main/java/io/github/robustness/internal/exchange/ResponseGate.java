package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.context.ContextCapturingRequest;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.SentError;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.ContentCachingResponseWrapper;
import org.springframework.web.util.WebUtils;

/**
 * Decides whether the application's output goes through, is dropped or is held. Until the request has an {@link
 * Exchange}, all of it goes through. {@link ShieldResponse} applies these decisions to each method of the response.
 *
 * <p>A request has several gates if another filter's wrapper lies between two shields. The one nearest to the container
 * is the <i>first</i>. It alone locks and holds output, and it keeps what all of them need to know.
 */
abstract class ResponseGate extends HttpServletResponseWrapper {
    /** Spring's {@code HttpHeaders.setContentDispositionFormData} makes the second form, and browsers save both. */
    private static final Pattern DOWNLOAD =
            Pattern.compile("^\\s*(attachment|form-data.*;\\s*filename\\*?\\s*=)", Pattern.CASE_INSENSITIVE);

    private final ResponseGate first;
    private final Function<HttpServletRequest, Services> services;
    /** Our own wrapper of the request. Containers insert a forward or an include beneath it, so it reflects those. */
    private final ContextCapturingRequest request;

    // These are used only in the first gate.
    private volatile @Nullable Exchange exchange;
    private @Nullable BuiltShield innermostShield;
    private List<BuiltShield> shieldsThatUseMvc = List.of();
    private boolean hasBody;
    private boolean inServlet;
    private boolean deniedByFilter;
    private boolean catchesEmptyErrors;

    /** @param resumed the request's exchange if this is an async dispatch, or else null */
    ResponseGate(
            HttpServletResponse response,
            ContextCapturingRequest request,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(response);
        ResponseGate outer = in(response);
        this.first = outer == null ? this : outer.first;
        this.request = request;
        this.services = services;
        if (resumed != null && outer == null) {
            this.exchange = resumed;
        }
    }

    /** Returns the innermost gate in this response, or null if no shield covers the request. */
    static @Nullable ResponseGate in(@Nullable ServletResponse response) {
        ServletResponse next = response;
        while (!(next instanceof ResponseGate) && next instanceof ServletResponseWrapper wrapper) {
            next = wrapper.getResponse();
        }
        return next instanceof ResponseGate gate ? gate : null;
    }

    @SuppressWarnings("ReferenceEquality")
    final boolean isFirst() {
        return first == this;
    }

    final ContextCapturingRequest request() {
        return request;
    }

    final Function<HttpServletRequest, Services> services() {
        return services;
    }

    final @Nullable Exchange exchangeIfAny() {
        return first.exchange;
    }

    /** Returns the request's exchange, and creates it if there is none yet. */
    final Exchange exchange() {
        Exchange known = first.exchange;
        if (known != null) {
            return known;
        }
        synchronized (first) {
            known = first.exchange;
            if (known == null) {
                known = new Exchange(first.request, (HttpServletResponse) first.getResponse());
                first.exchange = known;
            }
            return known;
        }
    }

    /** See {@link ContextCapturingRequest#capture}. All dispatches of a request capture into the same wrapper. */
    final void captureContext(HttpServletRequest current, @Nullable HttpServletRequest innermost) {
        Exchange known = first.exchange;
        (known != null ? known.request() : first.request).capture(current, innermost);
    }

    // Where the request is

    final @Nullable BuiltShield innermostShield() {
        return first.innermostShield;
    }

    /** The shields around the running code that have {@code rules-first} or {@code use-exception-handlers}. */
    final List<BuiltShield> shieldsThatUseMvc() {
        return first.shieldsThatUseMvc;
    }

    final void setShields(@Nullable BuiltShield innermost, List<BuiltShield> thatUseMvc) {
        first.innermostShield = innermost;
        first.shieldsThatUseMvc = thatUseMvc;
    }

    final boolean isInServlet() {
        return first.inServlet;
    }

    final void enterServlet() {
        first.inServlet = true;
    }

    final void leaveServlet() {
        first.inServlet = false;
    }

    /** Whether a dispatch that returns now is a plain success, which no shield needs to look at. */
    final boolean isPlainSuccess() {
        recordSwallowedDisconnect();
        return first.exchange == null && !mayBecomeEmptyError();
    }

    /** A {@code PrintWriter} swallows the exception of a write that fails because the client left. */
    abstract void recordSwallowedDisconnect();

    // Output

    /** Whether the response acts as a committed one towards this thread. */
    final boolean isSealed() {
        Exchange known = first.exchange;
        return known != null && known.isSealed();
    }

    /** Returns what the caller must release. Only the first gate locks, so other wrappers' locks always come first. */
    final OutputLock lock() {
        Exchange own = exchange;
        return own == null ? OutputLock.NOT_TAKEN : own.lockOutput();
    }

    /** Whether a write of this length goes through. It throws where the writing thread must be stopped. */
    final boolean accepts(int length) throws IOException {
        Exchange known = first.exchange;
        if (known == null || !known.isSealed()) {
            first.hasBody |= length > 0;
            return true;
        }
        requireWritable(known);
        if (known.isSealedByClose() && known.container().has(Container.Quirk.REFUSES_LATE_WRITES)) {
            throw new IOException("Closed");
        }
        return false;
    }

    private static void requireWritable(Exchange exchange) throws IOException {
        if (exchange.state().refusesWrites()) {
            throw new IOException("The request has failed, and its response is closed");
        }
    }

    final void flush(Flushable output) throws IOException {
        OutputLock lock = lock();
        try {
            if (isSealed()) {
                requireWritable(exchange());
            } else if (holdsForEmptyError()) {
                exchange().heldOutput().holdEmptyErrorFlush(output);
            } else {
                output.flush();
            }
        } catch (IOException e) {
            throw recordIfDisconnect(e);
        } finally {
            endRunOfWrites(lock);
        }
    }

    final void close(Closeable output) throws IOException {
        OutputLock lock = lock();
        try {
            if (isSealed()) {
                return;
            }
            if (holdsForEmptyError()) {
                exchange().heldOutput().holdEmptyErrorClose(output);
            } else if (holdsUntilCloserReturns()) {
                exchange().heldOutput().holdDownloadClose(output);
            } else {
                output.close();
            }
        } catch (IOException e) {
            throw recordIfDisconnect(e);
        } finally {
            endRunOfWrites(lock);
        }
    }

    private void endRunOfWrites(OutputLock lock) {
        lock.release();
        Exchange own = exchange;
        if (own != null) {
            own.stopWriting();
        }
    }

    private boolean holdsUntilCloserReturns() {
        return isFirst() && (isDownloadToHold() || isWorkerPastTimeout()) && isInProgress() && !isBodyCached();
    }

    private boolean isDownloadToHold() {
        return isDownload() && services.apply(request).setup().holdDownloadClose();
    }

    private boolean isDownload() {
        String disposition = getHeader(HttpHeaders.CONTENT_DISPOSITION);
        return disposition != null && DOWNLOAD.matcher(disposition).find();
    }

    /** A filter further out that caches the body ignores the close, and a reply can still replace what it has. */
    private boolean isBodyCached() {
        ContentCachingResponseWrapper cache = WebUtils.getNativeResponse(this, ContentCachingResponseWrapper.class);
        return cache != null && cache.getContentSize() > 0;
    }

    /** Spring interrupts a worker at its timeout. The close that follows must not finish a response of any kind. */
    private boolean isWorkerPastTimeout() {
        Exchange known = first.exchange;
        AsyncTimeout timeout = known == null ? null : known.timeout();
        return timeout != null && timeout.isOnWorkerThread();
    }

    private boolean isInProgress() {
        Exchange known = first.exchange;
        return known == null || known.state().isInProgress();
    }

    /**
     * A servlet, a forward's target or a filter chain has returned normally on this thread. If the download was closed
     * in there, it is whole. While the request is async, a close from another thread says nothing: that thread's export
     * may be about to throw.
     */
    final void finishDownloadOnReturn() {
        Exchange known = first.exchange;
        if (known != null && wasClosedByReturningCode(known.heldOutput())) {
            known.finishDownload();
        }
    }

    /** An MVC handler has returned normally on this thread, and MVC has yet to apply what it returned. */
    final void handlerReturned() {
        Exchange known = first.exchange;
        if (known != null && wasClosedByReturningCode(known.heldOutput())) {
            known.heldOutput().closerReturned();
        }
    }

    private boolean wasClosedByReturningCode(HeldOutput held) {
        return held.isDownloadHeld() && (held.wasClosedByCurrentThread() || !request.isAsyncStarted());
    }

    /** Records that the client left, if that is why a write has failed. Returns the exception. */
    final IOException recordIfDisconnect(IOException failure) {
        if (!isSealed() && Containers.of(this).isDisconnect(failure, this)) {
            exchange().disconnected(failure);
        }
        return failure;
    }

    final boolean hasBody() {
        return first.hasBody;
    }

    final void forgetBody() {
        first.hasBody = false;
    }

    // Error statuses without a body

    final void onStatusSet(int status) {
        first.deniedByFilter = (status == 401 || status == 403) && !first.inServlet && !request.isAsyncStarted();
    }

    final void enableEmptyErrorCatching() {
        first.catchesEmptyErrors = true;
    }

    /** Whether the response has an error status and no body so far, and some shield may treat that as a failure. */
    final boolean mayBecomeEmptyError() {
        return !first.hasBody
                && (first.deniedByFilter || first.catchesEmptyErrors)
                && isError(getStatus())
                && isInProgress();
    }

    static boolean isError(int status) {
        return status >= 400 && status <= 599;
    }

    private boolean holdsForEmptyError() {
        return isFirst() && mayBecomeEmptyError() && !request.isAsyncStarted();
    }

    /** Returns the response's error status without a body, if this shield treats that as a failure. */
    final @Nullable SentError emptyError(BuiltShield shield) {
        if (!mayBecomeEmptyError() || exchange().isCommitted() || announcesBody()) {
            return null;
        }
        SentError passedOn = exchange().sentError();
        if (passedOn != null && passedOn.isEmpty() && passedOn.status() == getStatus()) {
            return passedOn;
        }
        // Without the auto-configuration there is no InnermostFilter, so a servlet's 401 looks like a filter's.
        boolean byFilter = first.deniedByFilter
                && !services.apply(request).setup().shields().isEmpty();
        return byFilter || shield.catchEmptyErrors() ? new SentError(getStatus(), null, SentError.Origin.EMPTY) : null;
    }

    private boolean announcesBody() {
        String length = getHeader(HttpHeaders.CONTENT_LENGTH);
        return length != null && !length.equals("0");
    }
}
