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

    /** Whether the DispatcherServlet serves the request. MockMvc gives no servlet name, and has no other servlet. */
    boolean serves(HttpServletRequest request) {
        String servlet = request.getHttpServletMapping().getServletName();
        return !StringUtils.hasLength(servlet)
                || (context.containsBean(servlet) && context.isTypeMatch(servlet, DispatcherServlet.class));
    }

    Match find(HttpServletRequest request) {
        ScratchRequest scratch = new ScratchRequest(request);
        scratch.removeAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        scratch.removeAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        ServletRequestPathUtils.parseAndCache(scratch);
        for (HandlerMapping mapping : mappings()) {
            try {
                HandlerExecutionChain chain = mapping.getHandler(scratch);
                if (chain != null) {
                    return new Match(scratch, mapping, chain, null);
                }
            } catch (Exception e) {
                // The mapping knows the path, but not this method, content type or parameter.
                return new Match(scratch, mapping, null, e);
            }
        }
        return new Match(scratch, null, null, null);
    }

    /**
     * The result of a lookup.
     *
     * @param request a copy of the request, with the attributes that the lookup set
     * @param mapping the mapping that knows the path, if any
     * @param chain the handler, or null if none matches
     * @param mismatch why the mapping has no handler for the request
     */
    record Match(
            HttpServletRequest request,
            @Nullable HandlerMapping mapping,
            @Nullable HandlerExecutionChain chain,
            @Nullable Exception mismatch) {}
}
