package io.github.robustness.internal.exchange;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings the shield what raw async code would send past it: a task's exception, its output and its end. */
final class ShieldAsyncContext implements AsyncContext {

    private final AsyncContext context;
    private final AsyncLifecycle watch;
    private final ShieldResponse shielded;
    private volatile @Nullable ShieldResponse plain;

    ShieldAsyncContext(AsyncContext context, AsyncLifecycle watch, ShieldResponse shielded) {
        this.context = context;
        this.watch = watch;
        this.shielded = shielded;
    }

    boolean isFor(AsyncContext other) {
        return context == other;
    }

    @Override
    public void start(Runnable task) {
        context.start(() -> {
            try {
                task.run();
            } catch (Throwable thrown) {
                if (!watch.taskFailed(context, thrown)) {
                    throw thrown;
                }
            }
        });
    }

    /** After a plain {@code startAsync()} this is the container's own response, which no filter has wrapped. */
    @Override
    public ServletResponse getResponse() {
        ServletResponse response = context.getResponse();
        if (ResponseGate.in(response) != null) {
            return response;
        }
        if (response.equals(shielded.getResponse())) {
            return shielded;
        }
        ShieldResponse known = plain;
        if (known == null) {
            known = new ShieldResponse(
                    (HttpServletResponse) response, shielded.request(), shielded.services(), watch.exchange());
            plain = known;
        }
        return known;
    }

    @Override
    public void addListener(AsyncListener listener) {
        context.addListener(new Relay(listener));
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest request, ServletResponse response) {
        context.addListener(new Relay(listener), request, response);
    }

    @Override
    public ServletRequest getRequest() {
        return context.getRequest();
    }

    @Override
    public boolean hasOriginalRequestAndResponse() {
        return context.hasOriginalRequestAndResponse();
    }

    @Override
    public void dispatch() {
        dispatch(context::dispatch);
    }

    @Override
    public void dispatch(String path) {
        dispatch(() -> context.dispatch(path));
    }

    @Override
    public void dispatch(ServletContext target, String path) {
        dispatch(() -> context.dispatch(target, path));
    }

    private void dispatch(Runnable call) {
        watch.dispatchRequested();
        if (!watch.exchange().finish()) {
            throw new IllegalStateException("The request has failed, and a shield is answering it");
        }
        try {
            call.run();
        } catch (RuntimeException refused) {
            watch.dispatchRefused();
            throw refused;
        }
    }

    /** While a shield is answering, this does nothing: the shield completes the request. */
    @Override
    public void complete() {
        if (watch.exchange().finish()) {
            watch.between().answerIfEmpty(Objects.requireNonNullElse(plain, shielded));
            watch.between().beforeComplete();
            context.complete();
        }
    }

    @Override
    public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
        return context.createListener(type);
    }

    @Override
    public void setTimeout(long timeout) {
        context.setTimeout(timeout);
    }

    @Override
    public long getTimeout() {
        return context.getTimeout();
    }

    /** Gives a listener the context that it was added to. */
    private final class Relay implements AsyncListener {

        private final AsyncListener listener;

        Relay(AsyncListener listener) {
            this.listener = listener;
        }

        private AsyncEvent own(AsyncEvent event) {
            return new AsyncEvent(
                    ShieldAsyncContext.this,
                    event.getSuppliedRequest(),
                    event.getSuppliedResponse(),
                    event.getThrowable());
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            listener.onComplete(own(event));
        }

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            watch.exchange().heldOutput().timeoutBegins();
            listener.onTimeout(own(event));
        }

        @Override
        public void onError(AsyncEvent event) throws IOException {
            listener.onError(own(event));
        }

        /** This event carries the next context. */
        @Override
        public void onStartAsync(AsyncEvent event) throws IOException {
            listener.onStartAsync(event);
        }
    }
}
