package io.github.robustness.internal.engine;

import io.github.robustness.internal.definition.Scope;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UrlPathHelper;

/**
 * The request that failed, and what the reply and the log say of it.
 *
 * @param path what the client asked for, without path parameters: one of them may be a session id
 */
public record FailedRequest(
        HttpServletRequest request,
        String path,
        String id,
        @Nullable String traceId,
        long millis) {
    private static final String FIRST_URI = FailedRequest.class.getName() + ".uri";

    public static FailedRequest now(HttpServletRequest request, @Nullable String traceId) {
        // Ids need to be distinct, not secret.
        String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        String path = UrlPathHelper.defaultInstance.removeSemicolonContent(requestUri(request));
        return new FailedRequest(request, path, id, traceId, System.currentTimeMillis());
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

    FailedRequest as(HttpServletRequest other) {
        return new FailedRequest(other, path, id, traceId, millis);
    }

    /** Whether the container let through a percent escape that MVC cannot decode. */
    boolean hasMalformedPath() {
        String uri = requestUri(request);
        return uri.indexOf('%') >= 0 && Scope.parse(uri, "") == null;
    }
}
