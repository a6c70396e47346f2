package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.context.ContextCapturingRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.OncePerRequestFilter;

/** The request that the code inside a shield gets. It notices when that code goes async, and when its filters return. */
final class ShieldRequest extends ContextCapturingRequest {
    /** Ends the attribute names with which Spring Security's filters (6.5 to 7.2) mark a request that is inside them. */
    private static final String SECURITY_MARK_SUFFIX = ".APPLIED";

    private final ShieldResponse response;

    private ShieldRequest(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(request);
        this.response = new ShieldResponse(response, this, services, resumed);
    }

    /** Wraps the request and the response, unless they are the wrappers of the next shield out. */
    static ShieldRequest around(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        return request instanceof ShieldRequest ours && ours.response.equals(response)
                ? ours
                : new ShieldRequest(request, response, services, resumed);
    }

    ShieldResponse response() {
        return response;
    }

    /**
     * Spring's filters remove their marker attribute in a {@code finally}. If a filter has thrown, the first such removal
     * is the last moment at which the thread still has the user and the MDC. {@code FailureContextTest} checks this.
     */
    @Override
    public void removeAttribute(String name) {
        if (response.isFirst()
                && mayStillCapture()
                && name != null
                && (name.endsWith(OncePerRequestFilter.ALREADY_FILTERED_SUFFIX)
                        || name.endsWith(SECURITY_MARK_SUFFIX))) {
            response.captureContext(this, null);
        }
        super.removeAttribute(name);
    }

    /** A request without an exchange is not async, so its first capture is its only one. */
    private boolean mayStillCapture() {
        return !hasCaptured() || response.exchangeIfAny() != null;
    }

    @Override
    public HttpSession getSession() {
        requireSessionCanBeCreated();
        return super.getSession();
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        if (create) {
            requireSessionCanBeCreated();
        }
        return super.getSession(create);
    }

    private void requireSessionCanBeCreated() {
        if (response.isSealed()
                && super.getSession(false) == null
                && !(response.exchange().state() == State.HELD
                        && response.exchange().container().has(Container.Quirk.ALLOWS_LATE_SESSIONS))) {
            throw new IllegalStateException("Cannot create a session after the response has been committed");
        }
    }

    @Override
    public AsyncContext startAsync() {
        return started(super.startAsync());
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        return started(super.startAsync(request, response));
    }

    private AsyncContext started(AsyncContext context) {
        response.exchange().startAsync();
        return wrap(context);
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext context = super.getAsyncContext();
        return context == null ? context : wrap(context);
    }

    private AsyncContext wrap(AsyncContext context) {
        return response.isFirst()
                ? AsyncLifecycle.start(response.exchange(), this).wrap(context, response)
                : context;
    }
}
