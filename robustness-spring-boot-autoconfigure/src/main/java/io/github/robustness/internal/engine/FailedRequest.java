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
 * The request that failed, with the facts about it that the reply and the log line share.
 *
 * @param path what the client asked for, without path parameters, since one of them may be a session id
 */
public record FailedRequest(
        HttpServletRequest request,
        String path,
        String id,
        @Nullable String traceId,
        long millis) {
    private static final String FIRST_URI = FailedRequest.class.getName() + ".uri";

    public static FailedRequest now(HttpServletRequest request, @Nullable String traceId) {
        // An id must be distinct but need not be secret, so a fast random source is enough.
        String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        String path = UrlPathHelper.defaultInstance.removeSemicolonContent(requestUri(request));
        return new FailedRequest(request, path, id, traceId, System.currentTimeMillis());
    }

    /**
     * Saves the request's URI for later async dispatches. The container saves it too, but without the prefix that
     * {@code ForwardedHeaderFilter} adds.
     */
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

    FailedRequest with(HttpServletRequest other) {
        return new FailedRequest(other, path, id, traceId, millis);
    }

    /** Whether the container let through a percent escape that MVC cannot decode. */
    boolean hasMalformedPath() {
        String uri = requestUri(request);
        return uri.indexOf('%') >= 0 && Scope.parse(uri, "") == null;
    }
}
