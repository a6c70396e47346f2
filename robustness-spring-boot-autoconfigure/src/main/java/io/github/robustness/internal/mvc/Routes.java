package io.github.robustness.internal.mvc;

import io.github.robustness.internal.render.page.ScratchRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** Finds the handler that the DispatcherServlet has chosen for a request, or would have. No handler is run. */
final class Routes {
    private final ApplicationContext context;
    private final Supplier<List<HandlerMapping>> mappings;

    Routes(ApplicationContext context) {
        this.context = context;
        mappings = SingletonSupplier.of(() ->
                context.getBeanProvider(HandlerMapping.class).orderedStream().toList());
    }

    List<HandlerMapping> mappings() {
        return mappings.get();
    }

    /** Whether the request is the DispatcherServlet's. MockMvc names no servlet, and has no other. */
    boolean serves(HttpServletRequest request) {
        String servlet = request.getHttpServletMapping().getServletName();
        return !StringUtils.hasLength(servlet)
                || (context.containsBean(servlet) && context.isTypeMatch(servlet, DispatcherServlet.class));
    }

    Route find(HttpServletRequest request) {
        ScratchRequest scratch = new ScratchRequest(request);
        scratch.removeAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        scratch.removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        ServletRequestPathUtils.parseAndCache(scratch);
        for (HandlerMapping mapping : mappings()) {
            try {
                HandlerExecutionChain chain = mapping.getHandler(scratch);
                if (chain != null) {
                    return new Route(scratch, mapping, chain, null);
                }
            } catch (Exception e) {
                // It knows the path, but not this method, content type or parameter.
                return new Route(scratch, mapping, null, e);
            }
        }
        return new Route(scratch, null, null, null);
    }

    /**
     * What a lookup found.
     *
     * @param request has the attributes that the lookup set
     * @param mapping the one that knows the path, if any
     * @param chain null unless a handler matches
     * @param refusal why the mapping has no handler for it
     */
    record Route(
            HttpServletRequest request,
            @Nullable HandlerMapping mapping,
            @Nullable HandlerExecutionChain chain,
            @Nullable Exception refusal) {}
}
