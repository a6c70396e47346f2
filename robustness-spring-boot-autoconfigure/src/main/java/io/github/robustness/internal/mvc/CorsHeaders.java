package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.render.header.HeaderValues;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;

/**
 * Works out the CORS headers for a failure that happened before MVC could add them, so that a page on an allowed origin
 * can read the reply. When in doubt, it adds none.
 */
final class CorsHeaders {
    private final Supplier<CorsSettings> settings;

    CorsHeaders(Supplier<CorsSettings> settings) {
        this.settings = settings;
    }

    List<Rendered.Header> missingFrom(HttpServletRequest request, HttpServletResponse response) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null
                || response.containsHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN)
                || !origin.equals(HeaderValues.encode(origin, Text.HEADER_LIMIT))) {
            return List.of();
        }
        try {
            // A browser treats a failed preflight as a refusal whatever its headers, so it gets none.
            return CorsUtils.isCorsRequest(request) && !CorsUtils.isPreFlightRequest(request)
                    ? headers(origin, request)
                    : List.of();
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(CorsHeaders.class).debug("Answering without CORS headers: {}", e.toString());
            return List.of();
        }
    }

    private List<Rendered.Header> headers(String origin, HttpServletRequest request) {
        CorsConfiguration mvc = settings.get().mvcSettingsFor(request);
        if (mvc == null) {
            return List.of();
        }
        // A success gets its headers from the first CORS filter that has settings for it, or else from MVC.
        List<CorsConfiguration> all = new ArrayList<>(settings.get().filterSettingsFor(request));
        all.add(mvc);
        HttpMethod method = HttpMethod.valueOf(request.getMethod());
        String allowed = all.get(0).checkOrigin(origin);
        if (allowed == null
                || all.stream().anyMatch(it -> it.checkOrigin(origin) == null || it.checkHttpMethod(method) == null)) {
            return List.of();
        }
        List<Rendered.Header> headers = new ArrayList<>();
        headers.add(new Rendered.Header(HttpHeaders.VARY, HttpHeaders.ORIGIN));
        headers.add(new Rendered.Header(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, allowed));
        if (all.stream().allMatch(it -> Boolean.TRUE.equals(it.getAllowCredentials()))) {
            headers.add(new Rendered.Header(HttpHeaders.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true"));
        }
        List<String> exposed = all.get(0).getExposedHeaders();
        if (exposed != null && !exposed.isEmpty()) {
            headers.add(new Rendered.Header(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, String.join(", ", exposed)));
        }
        return headers;
    }
}
