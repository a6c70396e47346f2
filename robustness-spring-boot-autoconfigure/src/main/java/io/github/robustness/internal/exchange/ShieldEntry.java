package io.github.robustness.internal.exchange;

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

/** One shield's part in an exchange: what it was given, and what it is to be told at the end. */
final class ShieldEntry {
    private final BuiltShield shield;
    private final Function<HttpServletRequest, Services> services;
    private final AtomicBoolean ensured = new AtomicBoolean();
    private volatile HttpServletRequest request;
    private volatile HttpServletResponse response;
    private volatile HttpServletResponse wrapper;
    private volatile @Nullable FailureOutcome outcome;
    /** What went outward from here, so that the next shield takes up the same failure. */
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

    /** An async dispatch has come back. Its response may refuse any output, so one that wraps the first is not used. */
    void revisit(HttpServletRequest request, HttpServletResponse response, HttpServletResponse wrapper) {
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

    /** As it reached the shield. */
    HttpServletRequest request() {
        return request;
    }

    /** As it reached the shield. Replies are written to it. */
    HttpServletResponse response() {
        return response;
    }

    /** As the code inside has it. */
    HttpServletResponse wrapper() {
        return wrapper;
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

    void passed(Throwable as, CaughtFailure failure) {
        passed = new Passed(as, failure);
    }

    /** The failure that went outward from here as this exception or {@code sendError}, if one did. */
    @Nullable
    CaughtFailure passedAs(Throwable as) {
        Passed last = passed;
        return last != null && Causes.isSame(last.as, as) ? last.failure : null;
    }

    /** True for the first caller. */
    boolean claimEnsure() {
        return !ensured.getAndSet(true);
    }

    private record Passed(Throwable as, CaughtFailure failure) {}
}
