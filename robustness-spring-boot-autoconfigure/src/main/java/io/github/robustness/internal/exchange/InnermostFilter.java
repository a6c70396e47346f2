package io.github.robustness.internal.exchange;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;

/**
 * The last filter before the servlet. It has three jobs:
 *
 * <ul>
 *   <li>It captures the user, locale and MDC while all other filters still have them set up.
 *   <li>It tells a status that the servlet sets from one that a filter sets.
 *   <li>It passes a download's held close on when the servlet, or the target of a forward, has returned normally.
 * </ul>
 */
@FilterRegistration(
        order = Ordered.LOWEST_PRECEDENCE,
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.FORWARD, DispatcherType.INCLUDE
        })
public final class InnermostFilter implements Filter, Ordered {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ResponseGate gate = ResponseGate.in(response);
        if (gate == null) {
            chain.doFilter(request, response);
            return;
        }
        if (gate.isInServlet()) {
            chain.doFilter(request, response); // The servlet forwards or includes.
        } else {
            gate.enterServlet();
            try {
                chain.doFilter(request, response);
            } finally {
                gate.leaveServlet();
                gate.captureContext((HttpServletRequest) request, (HttpServletRequest) request);
            }
        }
        gate.finishDownloadOnReturn();
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
