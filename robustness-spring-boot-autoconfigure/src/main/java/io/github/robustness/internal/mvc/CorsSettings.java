package io.github.robustness.internal.mvc;

import io.github.robustness.internal.render.application.Beans;
import io.github.robustness.internal.render.page.ScratchRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.cors.DefaultCorsProcessor;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/** Finds the CORS settings that a request would have had to pass in order to succeed. */
final class CorsSettings {
    private final Routes routes;
    private final @Nullable AbstractHandlerMapping annotated;
    private final List<CorsConfigurationSource> ofFilters = new ArrayList<>();

    CorsSettings(ApplicationContext context, Routes routes) {
        this.routes = routes;
        annotated = Beans.find(context, "requestMappingHandlerMapping", AbstractHandlerMapping.class);
        // Security takes such a bean for its filter. One of Spring's only passes MVC's settings on.
        context.getBeansOfType(CorsConfigurationSource.class, false, false).values().stream()
                .filter(source -> !source.getClass().getName().startsWith("org.springframework.web.servlet."))
                .forEach(ofFilters::add);
        context.getBeansOfType(CorsFilter.class, false, false).values().forEach(this::add);
        for (FilterRegistrationBean<?> registration : context.getBeansOfType(FilterRegistrationBean.class, false, false)
                .values()) {
            if (registration.isEnabled() && registration.getFilter() instanceof CorsFilter filter) {
                add(filter);
            }
        }
    }

    private void add(CorsFilter filter) {
        ofFilters.add((CorsConfigurationSource)
                Objects.requireNonNull(new DirectFieldAccessor(filter).getPropertyValue("configSource")));
    }

    /** Those of the application's CORS filters, which have their say before MVC. */
    List<CorsConfiguration> ofFilters(HttpServletRequest request) {
        return ofFilters.stream()
                .map(source -> source.getCorsConfiguration(new ScratchRequest(request)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The handler's settings merged with the global ones, or the global ones where no handler matches. */
    @Nullable
    CorsConfiguration ofMvc(HttpServletRequest request) {
        if (!routes.serves(request)) {
            return null;
        }
        Routes.Route route = routes.find(request);
        if (route.refusal() != null && !(route.refusal() instanceof HttpRequestMethodNotSupportedException)) {
            // A preflight finds the handler whatever the content type, so a 415 is judged by its handler too.
            Routes.Route preflight = routes.find(new Preflight(request));
            if (preflight.chain() != null
                    && preflight.request().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) == null) {
                return null; // Several match, and MVC's stand-in for them allows everything.
            }
            route = preflight.chain() != null ? preflight : route;
        }
        HandlerMapping mapping = route.mapping() != null ? route.mapping() : annotated;
        // What a processor of the application's own would allow is not to be known without a response.
        if (!(mapping instanceof AbstractHandlerMapping it)
                || it.getCorsProcessor().getClass() != DefaultCorsProcessor.class) {
            return null;
        }
        CorsConfigurationSource source =
                route.chain() != null ? sourceIn(route.chain()) : it.getCorsConfigurationSource();
        return source == null ? null : source.getCorsConfiguration(route.request());
    }

    /** MVC puts the merged settings first among the interceptors, or on Spring 6 into a preflight's handler. */
    private static @Nullable CorsConfigurationSource sourceIn(HandlerExecutionChain chain) {
        Object first = chain.getInterceptorList().isEmpty()
                ? null
                : chain.getInterceptorList().get(0);
        Object holder = first instanceof CorsConfigurationSource ? first : chain.getHandler();
        return holder instanceof CorsConfigurationSource source ? source : null;
    }

    /** What a browser would ask before it sent the request. */
    private static final class Preflight extends HttpServletRequestWrapper {
        Preflight(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getMethod() {
            return "OPTIONS";
        }

        @Override
        public @Nullable String getHeader(String name) {
            return name.equalsIgnoreCase(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD)
                    ? super.getMethod()
                    : super.getHeader(name);
        }
    }
}
