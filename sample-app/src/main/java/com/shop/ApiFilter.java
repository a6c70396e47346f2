package com.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.ServletRequestUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Checks a call before any controller sees it. It throws, and writes no error response of its own. */
@Component
class ApiFilter extends OncePerRequestFilter {

    private final Orders orders;

    ApiFilter(Orders orders) {
        this.orders = orders;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String key = request.getParameter("key");
        if ("trial".equals(key)) {
            throw new QuotaExceeded(30);
        }
        if ("unpaid".equals(key)) {
            throw new UnpaidAccount();
        }
        Long after = ServletRequestUtils.getLongParameter(request, "after");
        if (after != null) {
            orders.find(after);
        }
        chain.doFilter(request, response);
    }
}
