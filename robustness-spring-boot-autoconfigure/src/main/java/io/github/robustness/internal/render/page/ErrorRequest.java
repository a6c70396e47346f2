package io.github.robustness.internal.render.page;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The request as a container's error dispatch presents it, for code that was written for one. */
public class ErrorRequest extends ScratchRequest {

    /** Where Boot notes the exception that MVC saw. The start of the name depends on the Boot line. */
    private static final String BOOTS_NOTE = ".DefaultErrorAttributes.ERROR";

    private final @Nullable Throwable exception;

    // setAttribute is final and only fills a map, which javac cannot see from this file.
    @SuppressWarnings("this-escape")
    public ErrorRequest(ShieldReply reply) {
        super(reply.failure().request());
        CaughtFailure failure = reply.failure();
        HttpServletRequest request = failure.request();
        Throwable real = failure.exception();
        exception = real instanceof SentError || Causes.hasUnsafeCauseChain(real) ? null : real;
        Throwable thrown = failure.isSent() ? null : exception;
        setAttribute(RequestDispatcher.ERROR_STATUS_CODE, reply.status());
        setAttribute(RequestDispatcher.ERROR_REQUEST_URI, failure.path());
        setAttribute(RequestDispatcher.ERROR_MESSAGE, Objects.requireNonNullElse(failure.sentMessage(), ""));
        setAttribute(RequestDispatcher.ERROR_EXCEPTION, thrown);
        setAttribute(RequestDispatcher.ERROR_EXCEPTION_TYPE, thrown == null ? null : thrown.getClass());
        setAttribute(
                RequestDispatcher.ERROR_SERVLET_NAME,
                request.getHttpServletMapping().getServletName());
        // Servlet 6.0 has no constants for these.
        setAttribute("jakarta.servlet.error.method", request.getMethod());
        setAttribute("jakarta.servlet.error.query_string", request.getQueryString());
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return name.endsWith(BOOTS_NOTE) ? exception : super.getAttribute(name);
    }

    @Override
    public DispatcherType getDispatcherType() {
        return DispatcherType.ERROR;
    }
}
