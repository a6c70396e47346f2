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
    private final @Nullable AbstractHandlerMapping annotatedMapping;
    private final List<CorsConfigurationSource> filterSources = new ArrayList<>();

    CorsSettings(ApplicationContext context, Routes routes) {
        this.routes = routes;
        annotatedMapping = Beans.find(context, "requestMappingHandlerMapping", AbstractHandlerMapping.class);
        // Spring Security builds its CORS filter from such a bean. MVC's own implementations only repeat MVC's
        // settings.
        context.getBeansOfType(CorsConfigurationSource.class, false, false).values().stream()
                .filter(source -> !source.getClass().getName().startsWith("org.springframework.web.servlet."))
                .forEach(filterSources::add);
        context.getBeansOfType(CorsFilter.class, false, false).values().forEach(this::add);
        for (FilterRegistrationBean<?> registration : context.getBeansOfType(FilterRegistrationBean.class, false, false)
                .values()) {
            if (registration.isEnabled() && registration.getFilter() instanceof CorsFilter filter) {
                add(filter);
            }
        }
    }

    /** {@code CorsFilter} (Spring 6.2 to 7.1) has no getter for its settings, so they are read from its field. */
    private void add(CorsFilter filter) {
        filterSources.add((CorsConfigurationSource)
                Objects.requireNonNull(new DirectFieldAccessor(filter).getPropertyValue("configSource")));
    }

    /** Returns the settings of the application's CORS filters, which run before MVC. */
    List<CorsConfiguration> filterSettingsFor(HttpServletRequest request) {
        return filterSources.stream()
                .map(source -> source.getCorsConfiguration(new ScratchRequest(request)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the handler's settings merged with the global ones, or the global ones if no handler matches. */
    @Nullable
    CorsConfiguration mvcSettingsFor(HttpServletRequest request) {
        if (!routes.serves(request)) {
            return null;
        }
        Routes.Match route = routes.find(request);
        if (route.mismatch() != null && !(route.mismatch() instanceof HttpRequestMethodNotSupportedException)) {
            // A preflight finds the handler whatever the content type, so a 415 is judged by its handler too.
            Routes.Match preflight = routes.find(new Preflight(request));
            if (preflight.chain() != null
                    && preflight.request().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) == null) {
                return null; // Several handlers match, and MVC's placeholder for them would allow every origin.
            }
            route = preflight.chain() != null ? preflight : route;
        }
        HandlerMapping mapping = route.mapping() != null ? route.mapping() : annotatedMapping;
        // A custom CorsProcessor decides by writing to a response, so its decision cannot be predicted.
        if (!(mapping instanceof AbstractHandlerMapping it)
                || it.getCorsProcessor().getClass() != DefaultCorsProcessor.class) {
            return null;
        }
        CorsConfigurationSource source =
                route.chain() != null ? sourceIn(route.chain()) : it.getCorsConfigurationSource();
        return source == null ? null : source.getCorsConfiguration(route.request());
    }

    /**
     * {@code AbstractHandlerMapping} puts the merged settings in the first interceptor, or on Spring 6.2 in a
     * preflight's handler.
     */
    private static @Nullable CorsConfigurationSource sourceIn(HandlerExecutionChain chain) {
        Object first = chain.getInterceptorList().isEmpty()
                ? null
                : chain.getInterceptorList().get(0);
        Object holder = first instanceof CorsConfigurationSource ? first : chain.getHandler();
        return holder instanceof CorsConfigurationSource source ? source : null;
    }

    /** The preflight request that a browser would send before this request. */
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
