package io.github.robustness.internal.exchange;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Brings the shield what raw async code would send past it: a task's exception, and {@code sendError}. */
final class ShieldAsyncContext implements AsyncContext {

    private final AsyncContext context;
    private final Passage passage;

    ShieldAsyncContext(AsyncContext context, Passage passage) {
        this.context = context;
        this.passage = passage;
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
                if (!passage.async().dispatch(context, thrown)) {
                    throw thrown;
                }
            }
        });
    }

    /** After a plain {@code startAsync()} this is the container's own response, which no filter has wrapped. */
    @Override
    public ServletResponse getResponse() {
        ServletResponse response = context.getResponse();
        if (Passage.wraps(response, passage.shielded())) {
            return response;
        }
        return new HttpServletResponseWrapper((HttpServletResponse) response) {
            @Override
            public void sendError(int status) throws IOException {
                passage.shielded().sendError(status);
            }

            @Override
            public void sendError(int status, String message) throws IOException {
                passage.shielded().sendError(status, message);
            }
        };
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
        context.dispatch();
        passage.async().dispatchRequested();
    }

    @Override
    public void dispatch(String path) {
        context.dispatch(path);
        passage.async().dispatchRequested();
    }

    @Override
    public void dispatch(ServletContext target, String path) {
        context.dispatch(target, path);
        passage.async().dispatchRequested();
    }

    @Override
    public void complete() {
        context.complete();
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
