package io.github.robustness.servlet;

import io.github.robustness.Shield;
import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.exchange.ShieldRunner;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Runs one {@link Shield} around the rest of the filter chain. The auto-configuration makes one for each shield.
 *
 * <p>It also works by itself:
 *
 * <pre>{@code
 * MockMvcBuilders.standaloneSetup(controller).addFilters(new ShieldFilter(shield)).build();
 * }</pre>
 *
 * <p>It uses the message converters, views and messages of the application context that it is a bean of, or else of the
 * servlet context's, if there is one. When registering it by hand, map it to every dispatcher type and allow async.
 */
public final class ShieldFilter extends OncePerRequestFilter implements Ordered, ApplicationContextAware {

    private final Shield shield;
    private final ServicesLookup services = new ServicesLookup();
    private final ShieldRunner runner;
    private final String filteredAttribute;

    /** Creates the filter for a shield made by {@link Shield#builder}. */
    public ShieldFilter(Shield shield) {
        this.shield = shield;
        this.runner = new ShieldRunner(BuiltShield.of(shield), services);
        this.filteredAttribute = runner.key() + ".active";
    }

    /** Returns the shield that this filter runs. */
    public Shield shield() {
        return shield;
    }

    /** Returns the shield's order. */
    @Override
    public int getOrder() {
        return shield.order();
    }

    @Override
    public void setApplicationContext(ApplicationContext context) {
        services.use(context);
    }

    @Override
    protected void initFilterBean() {
        FilterConfig config = getFilterConfig();
        if (config != null) {
            Containers.prepare(config.getServletContext());
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        runner.filter(request, response, chain);
    }

    @Override
    protected String getAlreadyFilteredAttributeName() {
        return filteredAttribute;
    }

    /** An async request fails in its async dispatch. */
    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }
}
