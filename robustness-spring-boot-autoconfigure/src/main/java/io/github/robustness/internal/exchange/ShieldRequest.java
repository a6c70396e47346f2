package io.github.robustness.internal.exchange;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** The request in one dispatch through one shield. It notices when the code inside goes async. */
final class ShieldRequest extends HttpServletRequestWrapper {

    private final Guard guard;
    private final ShieldResponse response;
    private volatile @Nullable Passage passage;

    ShieldRequest(Guard guard, HttpServletRequest request, HttpServletResponse response, @Nullable Passage passage) {
        super(request);
        this.guard = guard;
        this.response = new ShieldResponse(response, this);
        if (passage != null) {
            this.passage = passage;
        }
    }

    ShieldResponse response() {
        return response;
    }

    HttpServletRequest unwrapped() {
        return (HttpServletRequest) getRequest();
    }

    boolean hasPassage() {
        return passage != null;
    }

    /** Made when first needed, which for most requests is never. */
    synchronized Passage passage() {
        Passage known = passage;
        if (known == null) {
            known = new Passage(guard, this);
            passage = known;
        }
        return known;
    }

    @Override
    public AsyncContext startAsync() {
        return passage().async().guard(super.startAsync());
    }

    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        return passage().async().guard(super.startAsync(request, response));
    }

    @Override
    public AsyncContext getAsyncContext() {
        AsyncContext context = super.getAsyncContext();
        return context == null ? context : passage().async().guard(context);
    }
}
