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

    private static final String RESERVED = FailedRequest.class.getName() + ".reserved";

    /** Describes a request that has just failed. The id is new, unless one was {@link #reserveId reserved}. */
    public static FailedRequest now(HttpServletRequest request, @Nullable String traceId) {
        String id = takeId(request);
        String path = UrlPathHelper.defaultInstance.removeSemicolonContent(requestUri(request));
        return new FailedRequest(request, path, id, traceId, System.currentTimeMillis());
    }

    private static String takeId(HttpServletRequest request) {
        if (request.getAttribute(RESERVED) instanceof FailedRequest earlier) {
            request.removeAttribute(RESERVED);
            return earlier.id;
        }
        // An id must be distinct but need not be secret, so a fast random source is enough.
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    /**
     * Keeps this id for the request's next failure. A failure that got its id inside MVC then has the same one when it
     * reaches a shield.
     */
    public void reserveId() {
        request.setAttribute(RESERVED, this);
    }

    /** Ends the reservation. Returns false if a later failure has already taken the id. */
    @SuppressWarnings("ReferenceEquality") // That later failure may be equal to this one.
    public boolean takeBackIdIfUnused() {
        boolean reserved = request.getAttribute(RESERVED) == this;
        if (reserved) {
            request.removeAttribute(RESERVED);
        }
        return reserved;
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
