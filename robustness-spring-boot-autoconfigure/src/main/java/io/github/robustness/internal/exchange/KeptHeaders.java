package io.github.robustness.internal.exchange;

import io.github.robustness.internal.container.Containers;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Declared;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;

/** Decides which of a response's headers are kept when a reply replaces what the application had begun to send. */
final class KeptHeaders {
    /** Headers that describe the answer that was abandoned. */
    private static final Set<String> ABANDONED = Set.of(
            "content-type",
            "content-length",
            "content-encoding",
            "content-disposition",
            "content-language",
            "content-location",
            "content-range",
            "content-digest",
            "content-md5",
            "repr-digest",
            "digest",
            "accept-ranges",
            "transfer-encoding",
            "trailer",
            "etag",
            "last-modified",
            "location",
            "expires",
            "cache-control",
            "cdn-cache-control",
            "surrogate-control",
            "pragma",
            "age",
            "x-accel-redirect",
            "x-sendfile");

    private static final List<String> OF_ERROR =
            List.of(HttpHeaders.ALLOW, HttpHeaders.WWW_AUTHENTICATE, HttpHeaders.RETRY_AFTER);

    /** An error status without a body is the application's finished answer, so it has these headers on purpose. */
    private static final List<String> OF_EMPTY_ERROR = Stream.concat(
                    OF_ERROR.stream(),
                    Stream.of(
                            "Location",
                            "ETag",
                            "Last-Modified",
                            "Cache-Control",
                            "Expires",
                            "Pragma",
                            "Accept-Ranges",
                            "Content-Range",
                            "CDN-Cache-Control",
                            "Surrogate-Control"))
            .toList();

    private static final String HTMX_AT_EXCEPTION = KeptHeaders.class.getName();

    private KeptHeaders() {}

    /** The headers that the application put on the response as part of the error. */
    static Map<String, List<String>> ofError(HttpServletResponse response, SentError error) {
        Map<String, List<String>> headers = new HashMap<>();
        for (String name : error.isEmpty()
                ? OF_EMPTY_ERROR
                : error.status() == 416 ? List.of(HttpHeaders.CONTENT_RANGE) : OF_ERROR) {
            if (response.containsHeader(name)) {
                headers.put(name, List.copyOf(response.getHeaders(name)));
            }
        }
        return headers;
    }

    /** Returns the names of the error's headers that the reply has not changed. They stay on the response, uncut. */
    static Set<String> asSet(ShieldReply reply) {
        Declared declared = reply.failure().declared();
        if (declared == null
                || declared.response() != null
                || declared.headers().isEmpty()) {
            return Set.of();
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        declared.headers().forEach((name, values) -> {
            if (values.equals(reply.unexpandedHeaders().get(name))) {
                names.add(name);
            }
        });
        return names;
    }

    /** A handler has thrown. Its htmx headers are dropped, even if MVC turns the exception into a {@code sendError}. */
    static void recordHtmxHeaders(HttpServletRequest request, HttpServletResponse response) {
        List<Map.Entry<String, String>> lines =
                new ArrayList<>(Containers.of(response).headers(response));
        lines.removeIf(line -> !isHtmx(line.getKey()));
        if (!lines.isEmpty()) {
            request.setAttribute(HTMX_AT_EXCEPTION, lines);
        }
    }

    static boolean isAbandoned(Map.Entry<String, String> line, CaughtFailure failure) {
        if (isHtmx(line.getKey())) {
            // Those set for a sendError are kept: a login entry point for htmx sets HX-Redirect, and then sends its
            // 401.
            return !failure.isSent()
                    || (failure.request().getAttribute(HTMX_AT_EXCEPTION) instanceof List<?> noted
                            && noted.contains(line));
        }
        return ABANDONED.contains(line.getKey().toLowerCase(Locale.ROOT));
    }

    private static boolean isHtmx(String name) {
        return StringUtils.startsWithIgnoreCase(name, "HX-");
    }
}
