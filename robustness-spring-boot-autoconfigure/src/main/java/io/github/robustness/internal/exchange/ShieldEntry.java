package io.github.robustness.internal.exchange;

import io.github.robustness.internal.context.FailureContext;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One shield's part in an exchange: the request and response that it was given, and its outcome. */
final class ShieldEntry {
    private final BuiltShield shield;
    private final Function<HttpServletRequest, Services> services;
    private final AtomicBoolean ensured = new AtomicBoolean();
    private volatile HttpServletRequest request;
    private volatile HttpServletResponse response;
    private volatile HttpServletResponse wrapper;
    private volatile @Nullable FailureOutcome outcome;
    /** The failure that this shield passed on, so that the next shield gives it the same id. */
    private volatile @Nullable Passed passed;

    ShieldEntry(
            BuiltShield shield,
            Function<HttpServletRequest, Services> services,
            HttpServletRequest request,
            HttpServletResponse response,
            HttpServletResponse wrapper) {
        this.shield = shield;
        this.services = services;
        this.request = request;
        this.response = response;
        this.wrapper = wrapper;
    }

    /**
     * Takes the request of an async dispatch. Its response is not taken if it wraps the first dispatch's, because Spring's
     * {@code StandardServletAsyncWebRequest} (6.2 to 7.1) puts a wrapper in between that refuses output after an error.
     */
    void updateForAsyncDispatch(HttpServletRequest request, HttpServletResponse response, HttpServletResponse wrapper) {
        this.request = request;
        if (!(wrapper instanceof ServletResponseWrapper it
                && (wrapper.equals(this.wrapper) || it.isWrapperFor(this.wrapper)))) {
            this.response = response;
            this.wrapper = wrapper;
        }
    }

    boolean isFor(Function<HttpServletRequest, Services> filtersServices) {
        return services.equals(filtersServices);
    }

    BuiltShield shield() {
        return shield;
    }

    Services services() {
        return services.apply(request);
    }

    /** Returns the request as it reached the shield. */
    HttpServletRequest request() {
        return request;
    }

    /** Returns the response as it reached the shield. Replies are written to it. */
    HttpServletResponse response() {
        return response;
    }

    /** Returns the response as the code inside the shield has it. */
    HttpServletResponse wrapper() {
        return wrapper;
    }

    FailureContext failureContext(Exchange exchange) {
        return new FailureContext(
                request, response, services().mvc(), exchange.request().capturedContext());
    }

    FailedRequest failedNow() {
        return FailedRequest.now(request, RequestObservation.traceId(request));
    }

    @Nullable
    FailureOutcome outcome() {
        return outcome;
    }

    void outcome(@Nullable FailureOutcome outcome) {
        this.outcome = outcome;
    }

    void passedOn(Throwable as, CaughtFailure failure) {
        passed = new Passed(as, failure);
    }

    /** Returns the failure that this shield passed on as this exception or {@code sendError}, if there is one. */
    @Nullable
    CaughtFailure passedOnAs(Throwable as) {
        Passed last = passed;
        return last != null && Causes.isSame(last.as, as) ? last.failure : null;
    }

    /** Returns true for the first caller, who must run the ensure callbacks. */
    boolean claimEnsure() {
        return !ensured.get() && !ensured.getAndSet(true);
    }

    private record Passed(Throwable as, CaughtFailure failure) {}
}
