package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.container.Containers;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/**
 * Decides whether output goes through, is dropped or is put off. Until the request has an {@link Exchange}, all of it
 * goes through. It also keeps the little that must be known of every request, in the first wrapper of that request.
 */
abstract class ResponseGate extends HttpServletResponseWrapper {
    private final ResponseGate first;
    private final Function<HttpServletRequest, Services> services;
    /** As the code inside has it: a container puts a forward or an include under our wrapper. */
    private final HttpServletRequest request;

    private volatile @Nullable Exchange exchange;
    private boolean hasBody;
    private boolean inServlet;
    private boolean statusByFilter;
    private boolean catchesEmptyErrors;

    ResponseGate(
            HttpServletResponse response,
            HttpServletRequest request,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(response);
        ResponseGate outer = in(response);
        this.first = outer == null ? this : outer.first;
        this.request = request;
        this.services = services;
        if (resumed != null) {
            this.exchange = resumed;
        }
    }

    /** The innermost shield's wrapper in this response, or null if no shield covers the request. */
    static @Nullable ResponseGate in(ServletResponse response) {
        ServletResponse next = response;
        while (next instanceof ServletResponseWrapper wrapper && !(next instanceof ResponseGate)) {
            next = wrapper.getResponse();
        }
        return next instanceof ResponseGate gate ? gate : null;
    }

    /** Whether this is the wrapper nearest to the container. */
    final boolean isFirst() {
        return first.equals(this);
    }

    final HttpServletRequest request() {
        return request;
    }

    final Function<HttpServletRequest, Services> services() {
        return services;
    }

    final @Nullable Exchange exchangeIfAny() {
        return first.exchange;
    }

    final Exchange exchange() {
        Exchange known = first.exchange;
        if (known != null) {
            return known;
        }
        synchronized (first) {
            known = first.exchange;
            if (known == null) {
                known = new Exchange((HttpServletResponse) first.getResponse());
                first.exchange = known;
            }
            return known;
        }
    }

    /** Whether a dispatch that returns now has nothing for a shield to look at. */
    boolean isUneventful() {
        noteSwallowedDisconnect();
        return first.exchange == null
                && (first.hasBody || !(first.statusByFilter || first.catchesEmptyErrors) || getStatus() < 400);
    }

    abstract void noteSwallowedDisconnect();

    final boolean isSealed() {
        Exchange known = first.exchange;
        return known != null && known.isSealed();
    }

    /** Begins a call on the response, which {@link #end} must follow. Only the first wrapper locks, so none deadlock. */
    final void begin() {
        Exchange known = first.exchange;
        if (known != null && isFirst()) {
            known.lockOutput();
        }
    }

    final void end() {
        Exchange known = first.exchange;
        if (known != null && isFirst()) {
            known.unlockOutput();
        }
    }

    /** Whether so many bytes or characters go through. Throws where the writing thread must be stopped. */
    final boolean accepts(int length) throws IOException {
        Exchange known = first.exchange;
        if (known == null || !known.isSealed()) {
            first.hasBody |= length > 0;
            return true;
        }
        State state = known.state();
        if (state == State.CLOSED || state == State.ABORTED) {
            throw new IOException("The request has failed, and its response is closed");
        }
        if (!state.isSealed() && known.container().has(Container.Habit.REFUSES_LATE_WRITES)) {
            throw new IOException("Closed");
        }
        return false;
    }

    final void flush(Flushable output) throws IOException {
        begin();
        try {
            if (isSealed()) {
                if (exchange().state().isSealed()) {
                    accepts(0);
                }
            } else if (isFirst() && mayBecomeEmptyError() && !request.isAsyncStarted()) {
                exchange().heldOutput().holdFlush(output);
            } else {
                output.flush();
            }
        } catch (IOException e) {
            throw failed(e);
        } finally {
            end();
        }
    }

    final void close(Closeable output) throws IOException {
        begin();
        try {
            if (isSealed()) {
                return;
            }
            if (isDownload() || (mayBecomeEmptyError() && !request.isAsyncStarted())) {
                exchange().heldOutput().holdClose(output);
            } else {
                output.close();
            }
        } catch (IOException e) {
            throw failed(e);
        } finally {
            end();
        }
    }

    private boolean isDownload() {
        String disposition = getHeader(HttpHeaders.CONTENT_DISPOSITION);
        return disposition != null
                && StringUtils.startsWithIgnoreCase(disposition.strip(), "attachment")
                && isApplications()
                && services.apply(request).setup().holdDownloadClose();
    }

    /** Whether the response is still the application's, and a shield is yet to see how it ends. */
    private boolean isApplications() {
        Exchange known = first.exchange;
        return known == null || known.state() == State.RUNNING || known.state() == State.WAITING;
    }

    /** Notes a write that failed because the client left, and returns its exception. */
    final IOException failed(IOException failure) {
        if (!isSealed() && Containers.of(this).isDisconnect(failure, this)) {
            exchange().disconnected(failure);
        }
        return failure;
    }

    final void inServlet(boolean inside) {
        first.inServlet = inside;
    }

    final void statusSet(int status) {
        first.statusByFilter = (status == 401 || status == 403) && !first.inServlet && !request.isAsyncStarted();
    }

    final void bodyReset() {
        first.hasBody = false;
    }

    final void catchEmptyErrors() {
        first.catchesEmptyErrors = true;
    }

    private boolean mayBecomeEmptyError() {
        return !first.hasBody
                && (first.statusByFilter || first.catchesEmptyErrors)
                && getStatus() >= 400
                && getStatus() < 600
                && isApplications();
    }

    /** The error status without a body that the response stands at, if that is a failure to this shield. */
    final @Nullable SentError emptyError(BuiltShield shield) {
        String length = getHeader(HttpHeaders.CONTENT_LENGTH);
        if (!mayBecomeEmptyError() || exchange().isCommitted() || (length != null && !length.equals("0"))) {
            return null;
        }
        SentError passedOn = exchange().sentError();
        if (passedOn != null && passedOn.isEmpty() && passedOn.status() == getStatus()) {
            return passedOn;
        }
        // A shield that was made by hand has no filter before the servlet, and so cannot tell who set the status.
        boolean filters = first.statusByFilter
                && !services.apply(request).setup().shields().isEmpty();
        return filters || shield.catchEmptyErrors() ? new SentError(getStatus(), null, SentError.Origin.EMPTY) : null;
    }
}
