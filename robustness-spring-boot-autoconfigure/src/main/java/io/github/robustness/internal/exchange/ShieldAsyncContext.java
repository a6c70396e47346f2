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

/**
 * The async context that the code inside a shield gets. Without it, a task's exception, the output of code that called
 * the plain {@code startAsync()}, and the calls that end the request would all bypass the shields.
 */
final class ShieldAsyncContext implements AsyncContext {

    private final AsyncContext context;
    private final AsyncLifecycle lifecycle;
    private final ShieldResponse shielded;
    private volatile @Nullable ShieldResponse originalResponse;

    ShieldAsyncContext(AsyncContext context, AsyncLifecycle lifecycle, ShieldResponse shielded) {
        this.context = context;
        this.lifecycle = lifecycle;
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
                finishDownloadOfTask();
            } catch (Throwable thrown) {
                if (!lifecycle.taskFailed(context, thrown)) {
                    throw thrown;
                }
            }
        });
    }

    private void finishDownloadOfTask() {
        Exchange exchange = lifecycle.exchange();
        exchange.stopWriting();
        if (exchange.heldOutput().wasClosedByCurrentThread()) {
            exchange.finishDownload();
        }
    }

    /** After a plain {@code startAsync()} the container returns its own response, which must get a gate too. */
    @Override
    public ServletResponse getResponse() {
        ServletResponse response = context.getResponse();
        if (ResponseGate.in(response) != null) {
            return response;
        }
        if (response.equals(shielded.getResponse())) {
            return shielded;
        }
        ShieldResponse known = originalResponse;
        if (known == null) {
            known = new ShieldResponse(
                    (HttpServletResponse) response, shielded.request(), shielded.services(), lifecycle.exchange());
            originalResponse = known;
        }
        return known;
    }

    @Override
    public void addListener(AsyncListener listener) {
        context.addListener(new ListenerAdapter(listener));
    }

    @Override
    public void addListener(AsyncListener listener, ServletRequest request, ServletResponse response) {
        context.addListener(new ListenerAdapter(listener), request, response);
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
        lifecycle.dispatchRequested();
        if (!lifecycle.exchange().announceCompleteOrDispatch()) {
            throw new IllegalStateException("The request has failed, and a shield is answering it");
        }
        try {
            call.run();
        } catch (RuntimeException refused) {
            lifecycle.dispatchRefused();
            throw refused;
        }
    }

    /** While a shield is answering, this does nothing: the shield completes the request. */
    @Override
    public void complete() {
        if (lifecycle.exchange().announceCompleteOrDispatch()) {
            lifecycle.failureHandler().answerIfEmptyError(Objects.requireNonNullElse(originalResponse, shielded));
            lifecycle.failureHandler().beforeComplete();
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

    /** Gives an application's listener our context in its events, so that what it does there reaches the shields. */
    private final class ListenerAdapter implements AsyncListener {

        private final AsyncListener listener;

        ListenerAdapter(AsyncListener listener) {
            this.listener = listener;
        }

        private AsyncEvent withOurContext(AsyncEvent event) {
            return new AsyncEvent(
                    ShieldAsyncContext.this,
                    event.getSuppliedRequest(),
                    event.getSuppliedResponse(),
                    event.getThrowable());
        }

        @Override
        public void onComplete(AsyncEvent event) throws IOException {
            listener.onComplete(withOurContext(event));
        }

        @Override
        public void onTimeout(AsyncEvent event) throws IOException {
            lifecycle.exchange().timeoutBegins();
            listener.onTimeout(withOurContext(event));
        }

        @Override
        public void onError(AsyncEvent event) throws IOException {
            listener.onError(withOurContext(event));
        }

        /** This event carries the next context, to which the listener may add itself again. */
        @Override
        public void onStartAsync(AsyncEvent event) throws IOException {
            listener.onStartAsync(new AsyncEvent(
                    lifecycle.wrap(event.getAsyncContext(), shielded),
                    event.getSuppliedRequest(),
                    event.getSuppliedResponse(),
                    event.getThrowable()));
        }
    }
}
