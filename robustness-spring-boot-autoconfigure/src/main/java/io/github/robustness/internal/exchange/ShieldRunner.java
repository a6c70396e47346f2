package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.BuiltShield;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the rest of the filter chain under one shield. A request that simply succeeds meets little else of ours. */
public final class ShieldRunner {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final BuiltShield shield;
    private final Function<HttpServletRequest, Services> services;
    private final String key = ShieldRunner.class.getName() + "." + COUNT.incrementAndGet();

    /** The services are one filter's own, and also tell its entry in an exchange from the others. */
    public ShieldRunner(BuiltShield shield, Function<HttpServletRequest, Services> services) {
        this.shield = shield;
        this.services = services;
    }

    /** A name for request attributes that no other filter has. */
    public String key() {
        return key;
    }

    public void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType type = request.getDispatcherType();
        if (!shield.enabled() || (type != DispatcherType.REQUEST && type != DispatcherType.ASYNC)) {
            chain.doFilter(request, response);
            return;
        }
        // The scope is decided once, for the request as it arrived.
        Object covered = type == DispatcherType.ASYNC ? request.getAttribute(key) : null;
        boolean covers = covered != null ? covered.equals(true) : shield.scope().covers(request);
        if (covers) {
            shield(request, response, chain, type == DispatcherType.ASYNC ? AsyncLifecycle.of(request) : null);
        } else {
            chain.doFilter(request, response);
        }
        if (request.isAsyncStarted()) {
            request.setAttribute(key, covers);
        }
    }

    private void shield(
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain,
            @Nullable AsyncLifecycle resumed)
            throws IOException {
        ShieldRequest inside =
                ShieldRequest.around(request, response, services, resumed == null ? null : resumed.exchange());
        ShieldResponse wrapper = inside.response();
        boolean shared = inside.equals(request);
        boolean outermost = resumed != null ? resumed.resume() : !shared && wrapper.isFirst();
        if (shield.catchEmptyErrors()) {
            wrapper.catchEmptyErrors();
        }
        Throwable thrown = null;
        try {
            chain.doFilter(inside, wrapper);
        } catch (Throwable t) {
            thrown = t;
        }
        if (thrown == null && wrapper.isUneventful() && !request.isAsyncStarted()) {
            EnsureCallbacks.completed(shield, request, response, services);
            return;
        }
        Exchange exchange = wrapper.exchange();
        DispatchResultHandler.Place place = outermost
                ? DispatchResultHandler.Place.OUTERMOST
                : shared ? DispatchResultHandler.Place.SHARES_WRAPPER : DispatchResultHandler.Place.OWNS_WRAPPER;
        new DispatchResultHandler(exchange, enter(exchange, request, response, wrapper), wrapper, response, place)
                .handle(thrown);
    }

    private ShieldEntry enter(
            Exchange exchange, HttpServletRequest request, HttpServletResponse response, ShieldResponse wrapper) {
        for (ShieldEntry entry : exchange.entries()) {
            if (entry.isFor(services)) {
                entry.revisit(request, response, wrapper);
                return entry;
            }
        }
        ShieldEntry entry = new ShieldEntry(shield, services, request, response, wrapper);
        exchange.entries().add(entry);
        return entry;
    }
}
