package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;

/** One failure, with all that the engine needs to know to choose a rule for it. */
public final class Incident implements Failure<Throwable> {

    private static final List<String> SECURITY_TYPES = List.of(
            "org.springframework.security.core.AuthenticationException",
            "org.springframework.security.access.AccessDeniedException",
            "org.springframework.security.web.firewall.RequestRejectedException");

    /** Present for as long as a request is inside Spring Security's filter. */
    private static final String INSIDE_SECURITY = "org.springframework.security.web.FilterChainProxy.APPLIED";

    /** How a failure came to the shield. */
    private enum Route {
        THROWN,
        /** Thrown, and Spring Security is waiting for it further out. */
        THROWN_TO_SECURITY,
        SENT,
        /** Sent with the status that a handler, a filter or Security chose for the exception. */
        SENT_AS_ANSWER
    }

    private final Occasion occasion;
    private final List<Throwable> chain;
    private final @Nullable Declared declared;
    private final Route route;

    private Incident(Occasion occasion, List<Throwable> chain, @Nullable Declared declared, Route route) {
        this.occasion = occasion;
        this.chain = chain;
        this.declared = declared;
        this.route = route;
    }

    public static Incident thrown(Throwable thrown, Occasion occasion) {
        List<Throwable> chain = Causes.chain(Causes.peel(thrown));
        Declared declared = Declared.by(chain);
        if (declared == null && chain.get(0) instanceof IllegalArgumentException && occasion.hasMalformedPath()) {
            declared = Declared.status(400);
        }
        boolean toSecurity = isSecuritys(chain) && isInsideSecurity(occasion.request());
        return new Incident(occasion, chain, declared, toSecurity ? Route.THROWN_TO_SECURITY : Route.THROWN);
    }

    /**
     * A held-back {@code sendError}.
     *
     * @param behind the exception that MVC was resolving, if any
     * @param headers those on the response that belong to the error
     */
    public static Incident sent(
            SentError sent, @Nullable Throwable behind, Map<String, List<String>> headers, Occasion occasion) {
        Declared asSent = new Declared(sent.status(), headers, null, sent.isReason() ? sent.getMessage() : null);
        if (behind == null) {
            return new Incident(occasion, List.of(sent), asSent, Route.SENT);
        }
        List<Throwable> chain = Causes.chain(Causes.peel(behind));
        Declared declared = Declared.by(chain);
        if (Causes.isTreacherous(behind)) {
            // It was sent only to keep it away from code that would follow its causes.
            return new Incident(occasion, chain, declared, Route.SENT);
        }
        return declared != null && declared.status() == sent.status()
                ? new Incident(occasion, chain, declared.with(headers), Route.SENT)
                : new Incident(occasion, chain, asSent, Route.SENT_AS_ANSWER);
    }

    /** The same failure, as the rule that matched one of its causes sees it. */
    Incident from(int depth) {
        return depth == 0 ? this : new Incident(occasion, chain.subList(depth, chain.size()), declared, route);
    }

    /** Whether a rule on this type may take the failure. */
    boolean admits(Class<?> type) {
        boolean broad = type == Throwable.class
                || type == Exception.class
                || type == RuntimeException.class
                || type == ServletException.class;
        if (route == Route.THROWN_TO_SECURITY || route == Route.SENT_AS_ANSWER) {
            return isSecuritys(type);
        }
        return !broad || declared == null;
    }

    private static boolean isSecuritys(List<Throwable> chain) {
        for (Throwable link : chain) {
            if (isSecuritys(link.getClass())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSecuritys(Class<?> type) {
        for (String name : SECURITY_TYPES) {
            if (Causes.isA(type, name)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isInsideSecurity(HttpServletRequest request) {
        return request.getAttribute(INSIDE_SECURITY) != null;
    }

    /** Whether the failure turns the request down, and is no fault of the server's. */
    public boolean isRefusal() {
        return ownStatus() < 500 || isSecuritys(chain);
    }

    /** Whether Spring Security's entry point or denied handler, further out, must get this exception. */
    public boolean isAwaitedBySecurity() {
        return route == Route.THROWN_TO_SECURITY;
    }

    boolean isSent() {
        return route == Route.SENT || route == Route.SENT_AS_ANSWER;
    }

    /** The exception and its causes. */
    public List<Throwable> chain() {
        return chain;
    }

    public @Nullable Declared declared() {
        return declared;
    }

    /** The status if no shield has anything to say. */
    int ownStatus() {
        return declared != null ? declared.status() : 500;
    }

    public Occasion occasion() {
        return occasion;
    }

    @Override
    public Throwable exception() {
        return chain.get(0);
    }

    @Override
    public String message() {
        // An ErrorResponse's getMessage is written for developers: method signatures, rejected values.
        String message = exception() instanceof ErrorResponse ? declaredDetail() : null;
        if (message == null) {
            message = Causes.messageOf(exception());
        }
        if (message == null) {
            message = declaredDetail();
        }
        return message == null ? "" : Text.cut(message, Text.BODY_LIMIT);
    }

    private @Nullable String declaredDetail() {
        return declared == null ? null : declared.detail();
    }

    @Override
    public HttpServletRequest request() {
        return occasion.request();
    }

    @Override
    public String path() {
        return occasion.path();
    }

    @Override
    public String id() {
        return occasion.id();
    }

    @Override
    public @Nullable String traceId() {
        return occasion.traceId();
    }

    @Override
    public Instant timestamp() {
        return Instant.ofEpochMilli(occasion.millis());
    }
}
