package io.github.robustness.internal.exchange;

import io.github.robustness.EnsureCallback;
import io.github.robustness.Outcome;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs the rest of the filter chain under one shield. A request that simply succeeds meets little else of ours. */
public final class Guard {

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Object NOT_COVERED = new Object();

    private final BuiltShield shield;

    /** The request attribute that carries this shield's part in a request from one async dispatch to the next. */
    private final String key;

    private final Function<HttpServletRequest, Services> services;

    public Guard(BuiltShield shield, Function<HttpServletRequest, Services> services) {
        this.shield = shield;
        this.services = services;
        this.key = Guard.class.getName() + "." + COUNT.incrementAndGet();
    }

    public String key() {
        return key;
    }

    BuiltShield shield() {
        return shield;
    }

    /** The container is about to send requests. */
    public static void prepare(ServletContext container) {
        Object tomcats = container.getAttribute(DropValve.RESOURCES);
        try {
            if (tomcats != null) {
                DropValve.addTo(tomcats);
            }
        } catch (LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(Guard.class).debug("Not watching for dropped requests: {}", e.toString());
        }
    }

    public void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType type = request.getDispatcherType();
        if (!shield.enabled() || (type != DispatcherType.REQUEST && type != DispatcherType.ASYNC)) {
            if (!Abort.isUnderWay(request)) {
                chain.doFilter(request, response);
            }
            return;
        }
        Object earlier = type == DispatcherType.ASYNC ? request.getAttribute(key) : null;
        if (!(earlier instanceof Passage) && (earlier != null || !shield.scope().covers(request))) {
            chain.doFilter(request, response);
            if (request.isAsyncStarted()) {
                request.setAttribute(key, NOT_COVERED);
            }
            return;
        }
        ShieldRequest shielded = new ShieldRequest(this, request, response, (Passage) earlier);
        Throwable thrown = earlier instanceof Passage passage ? passage.resume(shielded) : null;
        try {
            if (thrown == null) {
                chain.doFilter(shielded, shielded.response());
            }
        } catch (Throwable t) {
            thrown = t;
        }
        if (thrown != null || shielded.hasPassage() || request.isAsyncStarted()) {
            shielded.passage().leave(thrown);
        } else {
            ensure(request, response, null);
        }
    }

    /** Runs the ensure callbacks. There is no outcome if no failure reached the shield. */
    void ensure(HttpServletRequest request, HttpServletResponse response, @Nullable FailureOutcome outcome) {
        if (shield.ensure().isEmpty()) {
            return;
        }
        Outcome told = outcome != null ? outcome : new Completed(request, response, response.getStatus());
        for (EnsureCallback callback : shield.ensure()) {
            try {
                callback.ensure(told);
            } catch (Throwable broken) {
                services(request)
                        .observer()
                        .ensureBroke(
                                shield.name(),
                                told,
                                outcome == null
                                        ? CaughtFailure.thrown(broken, newOccasion(request))
                                        : outcome.caught().followedBy(broken));
            }
        }
    }

    FailedRequest newOccasion(HttpServletRequest request) {
        return FailedRequest.now(request, RequestObservation.traceId(request));
    }

    Services services(HttpServletRequest request) {
        return services.apply(request);
    }
}
