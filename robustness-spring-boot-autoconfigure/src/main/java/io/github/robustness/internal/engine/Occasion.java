package io.github.robustness.internal.engine;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UrlPathHelper;

/** Where and when a failure happened, and its id. It stays the same from shield to shield. */
public record Occasion(
        HttpServletRequest request,
        String path,
        String id,
        @Nullable String traceId,
        long millis) {

    private static final String FIRST_URI = Occasion.class.getName() + ".uri";

    public static Occasion now(HttpServletRequest request, @Nullable String traceId) {
        // Ids need to be distinct, not secret.
        String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        // Path parameters go, because one of them may be a session id.
        String path = UrlPathHelper.defaultInstance.removeSemicolonContent(requestUri(request));
        return new Occasion(request, path, id, traceId, System.currentTimeMillis());
    }

    /** For async dispatches to come. The container's own note of it lacks a proxy's prefix. */
    public static void rememberUri(HttpServletRequest request) {
        request.setAttribute(FIRST_URI, requestUri(request));
    }

    private static String requestUri(HttpServletRequest request) {
        DispatcherType type = request.getDispatcherType();
        Object original = type == DispatcherType.REQUEST
                ? null
                : request.getAttribute(
                        type == DispatcherType.ASYNC ? FIRST_URI : RequestDispatcher.FORWARD_REQUEST_URI);
        return original instanceof String uri ? uri : Objects.requireNonNullElse(request.getRequestURI(), "");
    }

    /** The same occasion, as a shield further out sees the request. */
    public Occasion at(HttpServletRequest outerRequest) {
        return new Occasion(outerRequest, path, id, traceId, millis);
    }

    /** Whether the container let through a percent escape that MVC cannot decode. */
    boolean hasMalformedPath() {
        String uri = requestUri(request);
        return uri.indexOf('%') >= 0 && Scope.parse(uri, "") == null;
    }
}
