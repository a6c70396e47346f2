package io.github.robustness.internal.exchange;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.exchange.DispatchResultHandler.Position;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the rest of the filter chain under one shield. A plain success ends here, and anything else is handed on. */
public final class ShieldRunner {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final BuiltShield shield;
    private final List<BuiltShield> onlyThisShield;
    private final Function<HttpServletRequest, Services> services;
    private final String key = ShieldRunner.class.getName() + "." + COUNT.incrementAndGet();

    /** @param services an object of this filter's own, whose identity also marks the filter's entry in an exchange */
    public ShieldRunner(BuiltShield shield, Function<HttpServletRequest, Services> services) {
        this.shield = shield;
        this.onlyThisShield = List.of(shield);
        this.services = services;
    }

    /** Returns a name for request attributes that no other filter uses. */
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
        // An async dispatch may have another path. It keeps the shields that the request had when it arrived.
        Object coveredBefore = type == DispatcherType.ASYNC ? request.getAttribute(key) : null;
        boolean covers = coveredBefore != null
                ? coveredBefore.equals(true)
                : shield.scope().covers(request);
        if (!covers) {
            chain.doFilter(request, response);
        } else if (runShielded(
                request, response, chain, type == DispatcherType.ASYNC ? AsyncLifecycle.of(request) : null)) {
            return;
        }
        if (coveredBefore == null && request.isAsyncStarted()) {
            request.setAttribute(key, covers);
        }
    }

    /** Returns true for a plain success, which ends with this dispatch. */
    private boolean runShielded(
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
        Throwable thrown = runChain(inside, wrapper, chain);
        if (thrown == null && wrapper.isPlainSuccess() && !request.isAsyncStarted()) {
            EnsureCallbacks.runForSuccess(shield, request, response, services);
            return true;
        }
        Exchange exchange = wrapper.exchange();
        Position position = outermost ? Position.OUTERMOST : shared ? Position.SHARES_WRAPPER : Position.OWNS_WRAPPER;
        new DispatchResultHandler(exchange, entryIn(exchange, request, response, wrapper), wrapper, response, position)
                .handle(thrown);
        return false;
    }

    /** Returns what the chain threw, or null. */
    private @Nullable Throwable runChain(ShieldRequest request, ShieldResponse response, FilterChain chain) {
        BuiltShield outer = response.innermostShield();
        List<BuiltShield> outerThatUseMvc = response.shieldsThatUseMvc();
        response.setShields(shield, withThisIfItUsesMvc(outerThatUseMvc));
        if (shield.catchEmptyErrors()) {
            response.enableEmptyErrorCatching();
        }
        try {
            chain.doFilter(request, response);
            response.finishDownloadOnReturn();
            return null;
        } catch (Throwable thrown) {
            return thrown;
        } finally {
            response.setShields(outer, outerThatUseMvc);
        }
    }

    private List<BuiltShield> withThisIfItUsesMvc(List<BuiltShield> outer) {
        if (!shield.rulesFirst() && !shield.useExceptionHandlers()) {
            return outer;
        }
        return outer.isEmpty()
                ? onlyThisShield
                : Stream.concat(Stream.of(shield), outer.stream()).toList();
    }

    private ShieldEntry entryIn(
            Exchange exchange, HttpServletRequest request, HttpServletResponse response, ShieldResponse wrapper) {
        for (ShieldEntry entry : exchange.entries()) {
            if (entry.isFor(services)) {
                entry.updateForAsyncDispatch(request, response, wrapper);
                return entry;
            }
        }
        ShieldEntry entry = new ShieldEntry(shield, services, request, response, wrapper);
        exchange.entries().add(entry);
        return entry;
    }
}
