package io.github.robustness.internal.wire;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.BuiltShield;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.Occasion;
import io.github.robustness.internal.engine.Verdict;
import io.github.robustness.internal.observe.RequestObservation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.support.WebApplicationContextUtils;

/** Runs the rest of the filter chain under one shield. A request that simply succeeds meets little else of ours. */
public final class Guard {

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Object NOT_COVERED = new Object();

    private final BuiltShield shield;

    /** The request attribute that carries this shield's part in a request from one async dispatch to the next. */
    private final String key;

    private volatile @Nullable ApplicationContext context;
    private volatile @Nullable Services services;

    public Guard(BuiltShield shield) {
        this.shield = shield;
        this.key = Guard.class.getName() + "." + COUNT.incrementAndGet();
    }

    public String key() {
        return key;
    }

    BuiltShield shield() {
        return shield;
    }

    public void use(ApplicationContext context) {
        this.context = context;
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

    /** Runs the ensure callbacks. There is no verdict if no failure reached the shield. */
    void ensure(HttpServletRequest request, HttpServletResponse response, @Nullable Verdict verdict) {
        if (shield.ensure().isEmpty()) {
            return;
        }
        Outcome outcome =
                new Ended(request, response, verdict == null ? response.getStatus() : verdict.status(), verdict);
        Engine.ensure(shield, outcome, broken -> {
            Occasion occasion =
                    verdict == null ? newOccasion(request) : verdict.incident().occasion();
            services(request).observer().ensureBroke(shield.name(), outcome, occasion, broken);
        });
    }

    Occasion newOccasion(HttpServletRequest request) {
        return Occasion.now(request, RequestObservation.traceId(request));
    }

    Services services(HttpServletRequest request) {
        Services found = services;
        if (found == null) {
            try {
                ApplicationContext known = context;
                found = Services.of(
                        known != null
                                ? known
                                : WebApplicationContextUtils.getWebApplicationContext(request.getServletContext()));
                services = found;
            } catch (RuntimeException e) {
                // The context is closing, or broken. This failure still gets an answer.
                LoggerFactory.getLogger(Guard.class)
                        .warn("Answering without the application's beans: {}", e.toString());
                return Services.of(null);
            }
        }
        return found;
    }
}
