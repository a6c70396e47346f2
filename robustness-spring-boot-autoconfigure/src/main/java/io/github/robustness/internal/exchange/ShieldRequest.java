package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Container;
import io.github.robustness.internal.context.CapturedContext;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.OncePerRequestFilter;

/** The request inside a shield. It notices when the code there goes async, and when its filters begin to unwind. */
final class ShieldRequest extends HttpServletRequestWrapper {
    private static final String CONTEXT = ShieldRequest.class.getName() + ".asyncContext";

    private final ShieldResponse response;

    private ShieldRequest(
            HttpServletRequest request,
            HttpServletResponse response,
            Function<HttpServletRequest, Services> services,
            @Nullable Exchange resumed) {
        super(request);
        this.response = new ShieldResponse(response, this, services, resumed);
    }

    /** A shield that is handed our own wrappers adds none. */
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
     * Spring's filters take their mark off in a {@code finally}. If a filter has thrown, the first to do so is the last
     * moment at which the thread still has the user and the MDC.
     */
    @Override
    public void removeAttribute(String name) {
        if (response.isFirst()
                && name != null
                && (name.endsWith(OncePerRequestFilter.ALREADY_FILTERED_SUFFIX) || name.endsWith(".APPLIED"))) {
            CapturedContext.capture(this, null);
        }
        super.removeAttribute(name);
    }

    @Override
    public HttpSession getSession() {
        requireUnsealedForASession();
        return super.getSession();
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        if (create) {
            requireUnsealedForASession();
        }
        return super.getSession(create);
    }

    private void requireUnsealedForASession() {
        if (response.isSealed()
                && super.getSession(false) == null
                && !(response.exchange().state() == State.HELD
                        && response.exchange().container().has(Container.Habit.ALLOWS_LATE_SESSIONS))) {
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
        response.exchange().goAsync();
        return watched(context);
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext context = super.getAsyncContext();
        return context == null ? context : watched(context);
    }

    /** Returns the same wrapper for the same context, since applications keep contexts in sets. */
    private AsyncContext watched(AsyncContext context) {
        if (!response.isFirst()) {
            return context;
        }
        if (getAttribute(CONTEXT) instanceof ShieldAsyncContext known && known.isFor(context)) {
            return known;
        }
        ShieldAsyncContext fresh =
                new ShieldAsyncContext(context, AsyncLifecycle.start(response.exchange(), this), response);
        setAttribute(CONTEXT, fresh);
        return fresh;
    }
}
