package io.github.robustness.internal.exchange;

import io.github.robustness.internal.context.CapturedContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** The last filter before the servlet. It notes the context there, and tells a servlet's status from a filter's. */
public final class InnermostFilter extends OncePerRequestFilter implements Ordered {
    private static final String ACTIVE = InnermostFilter.class.getName();

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ResponseGate gate = ResponseGate.in(response);
        if (gate == null) {
            chain.doFilter(request, response);
            return;
        }
        gate.inServlet(true);
        try {
            chain.doFilter(request, response);
        } finally {
            gate.inServlet(false);
            CapturedContext.capture(request, request);
        }
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    protected String getAlreadyFilteredAttributeName() {
        return ACTIVE;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }
}
