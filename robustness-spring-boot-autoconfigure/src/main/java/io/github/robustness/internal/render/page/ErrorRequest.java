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

/**
 * The failed request with the attributes and the dispatcher type of a container's error dispatch. Error pages,
 * {@code ErrorAttributes} and {@code ErrorViewResolver}s expect those.
 */
public class ErrorRequest extends ScratchRequest {

    /**
     * The end of the attribute name under which Boot's {@code DefaultErrorAttributes} stores MVC's exception. The name
     * starts with that class's package, which differs between Boot 3.5 and 4.
     */
    private static final String BOOT_EXCEPTION_ATTRIBUTE_SUFFIX = ".DefaultErrorAttributes.ERROR";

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
        return name.endsWith(BOOT_EXCEPTION_ATTRIBUTE_SUFFIX) ? exception : super.getAttribute(name);
    }

    @Override
    public DispatcherType getDispatcherType() {
        return DispatcherType.ERROR;
    }
}
