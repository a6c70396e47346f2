package suite.app;

import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import support.Audit;

@Configuration(proxyBeanMethods = false)
class Filters {

    static FilterRegistrationBean<Filter> at(int order, Filter filter, String... paths) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        registration.addUrlPatterns(paths);
        return registration;
    }

    private static Filter throwingOn(String header) {
        return (request, response, chain) -> {
            String kind = ((HttpServletRequest) request).getHeader(header);
            if (kind != null) {
                throw Failures.raise(kind, request.getParameter("message"));
            }
            chain.doFilter(request, response);
        };
    }

    @Bean
    FilterRegistrationBean<Filter> throwing() {
        return at(0, throwingOn("X-Throw"));
    }

    @Bean
    FilterRegistrationBean<Filter> throwingBeforeSecurity() {
        return at(-150, throwingOn("X-Throw-Early"));
    }

    @Bean
    FilterRegistrationBean<Filter> swallowing() {
        return at(
                -150,
                (request, response, chain) -> {
                    try {
                        chain.doFilter(request, response);
                    } catch (ServletException e) {
                        if (((HttpServletRequest) request).getHeader("X-Swallow") == null) {
                            throw e;
                        }
                    }
                },
                "/deep/*");
    }

    /** Boot puts this one outside every shield of a WAR. It swallows an exception that comes after the commit. */
    @Bean
    FilterRegistrationBean<Filter> asInAWar() throws ServletException {
        Filter errorPages = new org.springframework.boot.web.servlet.support.ErrorPageFilter();
        errorPages.init(new org.springframework.mock.web.MockFilterConfig());
        return at(Integer.MIN_VALUE + 1, (request, response, chain) -> {
            if (((HttpServletRequest) request).getHeader("X-War") != null) {
                errorPages.doFilter(request, response, chain);
            } else {
                chain.doFilter(request, response);
            }
        });
    }

    @Bean
    FilterRegistrationBean<Filter> redirectingAndGoingOn() {
        return at(-150, (request, response, chain) -> {
            if (((HttpServletRequest) request).getHeader("X-Redirect") != null) {
                ((HttpServletResponse) response).sendRedirect("/login");
            }
            chain.doFilter(request, response);
        });
    }

    @Bean
    FilterRegistrationBean<Filter> denyingAndGoingOn() {
        return at(-150, (request, response, chain) -> {
            if (((HttpServletRequest) request).getHeader("X-Deny") != null) {
                ((HttpServletResponse) response).sendError(401);
            }
            chain.doFilter(request, response);
        });
    }

    @Bean
    FilterRegistrationBean<Filter> etag() {
        return at(-20, new ShallowEtagHeaderFilter(), "/etag-outside/*", "/etag-inside/*");
    }

    @Bean
    FilterRegistrationBean<Filter> caching() {
        return at(
                -20,
                (request, response, chain) -> {
                    ContentCachingResponseWrapper cache =
                            new ContentCachingResponseWrapper((HttpServletResponse) response);
                    try {
                        chain.doFilter(request, cache);
                    } finally {
                        Audit.note(
                                (HttpServletRequest) request,
                                "cached " + new String(cache.getContentAsByteArray(), StandardCharsets.UTF_8));
                        if (cache.getContentSize() > 0 && cache.getStatus() != 200) {
                            cache.copyBodyToResponse();
                        }
                    }
                },
                "/cache-outside/*",
                "/cache-inside/*");
    }
}
