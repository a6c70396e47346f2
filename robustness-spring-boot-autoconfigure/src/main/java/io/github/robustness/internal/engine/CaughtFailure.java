package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;

/** One failure, made once where it is caught, with all that it takes to choose a rule for it. */
public final class CaughtFailure implements Failure<Throwable> {
    /** How a failure came to the shield. */
    private enum Route {
        THROWN,
        SENT,
        /** Sent with the status that a handler, a filter or Security chose for the exception. */
        SENT_AS_ANSWER
    }

    private final FailedRequest request;
    private final List<Throwable> chain;
    private final @Nullable Declared declared;
    private final Route route;
    private final @Nullable String sentMessage;
    private final List<String> crossed;

    private CaughtFailure(
            FailedRequest request,
            List<Throwable> chain,
            @Nullable Declared declared,
            Route route,
            @Nullable String sentMessage,
            List<String> crossed) {
        this.request = request;
        this.chain = chain;
        this.declared = declared;
        this.route = route;
        this.sentMessage = sentMessage;
        this.crossed = crossed;
    }

    public static CaughtFailure thrown(Throwable thrown, FailedRequest request) {
        List<Throwable> chain = Causes.chain(Causes.peel(thrown));
        Declared declared = Declared.by(chain, request.request());
        if (declared == null && chain.get(0) instanceof IllegalArgumentException && request.hasMalformedPath()) {
            declared = Declared.status(400);
        }
        return new CaughtFailure(request, chain, declared, Route.THROWN, null, List.of());
    }

    /**
     * A held-back {@code sendError}.
     *
     * @param behind the exception that MVC was resolving, if any
     * @param headers those on the response that belong to the error
     */
    public static CaughtFailure sent(
            SentError sent, @Nullable Throwable behind, Map<String, List<String>> headers, FailedRequest request) {
        Declared asSent = new Declared(sent.status(), headers, null, sent.isReason() ? sent.getMessage() : null);
        if (behind == null) {
            return new CaughtFailure(request, List.of(sent), asSent, Route.SENT, sent.getMessage(), List.of());
        }
        List<Throwable> chain = Causes.chain(Causes.peel(behind));
        Declared declared = Declared.by(chain, request.request());
        if (Causes.hasUnsafeCauseChain(behind)) {
            // It was sent only to keep it away from code that would follow its causes.
            return new CaughtFailure(request, chain, declared, Route.SENT, sent.getMessage(), List.of());
        }
        // Security's entry point chose its 401, whatever the exception would declare without it.
        return declared != null
                        && declared.status() == sent.status()
                        && !SecurityFailures.isBadAuthentication(chain.get(0).getClass())
                ? new CaughtFailure(request, chain, declared.with(headers), Route.SENT, sent.getMessage(), List.of())
                : new CaughtFailure(request, chain, asSent, Route.SENT_AS_ANSWER, sent.getMessage(), List.of());
    }

    /** The same failure, as it reaches one more shield. */
    public CaughtFailure at(String shield, HttpServletRequest asItReachedIt) {
        List<String> shields = new ArrayList<>(crossed.size() + 1);
        shields.addAll(crossed);
        shields.add(shield);
        return new CaughtFailure(request.as(asItReachedIt), chain, declared, route, sentMessage, shields);
    }

    /** The same failure, with the status that the container gives it. */
    public CaughtFailure declaring(int status) {
        return new CaughtFailure(request, chain, Declared.status(status), route, sentMessage, crossed);
    }

    /** What a callback or a page threw while it answered this failure, under the same id. */
    public CaughtFailure followedBy(Throwable broken) {
        return thrown(broken, request);
    }

    /** The same failure, as the rule that matched one of its causes sees it. */
    CaughtFailure from(int depth) {
        return depth == 0
                ? this
                : new CaughtFailure(request, chain.subList(depth, chain.size()), declared, route, sentMessage, crossed);
    }

    /** Whether only a rule that names one of Security's types may take the exception. */
    boolean isSpokenFor() {
        return route == Route.SENT_AS_ANSWER || isAwaitedBySecurity();
    }

    /** Whether Spring Security's entry point or denied handler, further out, must get this exception. */
    public boolean isAwaitedBySecurity() {
        return route == Route.THROWN && SecurityFailures.isInsideSecurity(request()) && SecurityFailures.anyIn(chain);
    }

    /** Whether the failure turns the request down, and is no fault of the server's. */
    public boolean isRefusal() {
        return ownStatus() < 500 || SecurityFailures.anyIn(chain);
    }

    /** Whether it came by {@code sendError}, with or without an exception behind it. */
    public boolean isSent() {
        return route != Route.THROWN;
    }

    /** The message that was given to {@code sendError}. */
    public @Nullable String sentMessage() {
        return sentMessage;
    }

    /** The exception and its causes. */
    public List<Throwable> chain() {
        return chain;
    }

    public @Nullable Declared declared() {
        return declared;
    }

    /** The status if no shield has anything to say. */
    public int ownStatus() {
        return declared != null ? declared.status() : 500;
    }

    /** The names of the shields that it has reached, innermost first. */
    public List<String> crossed() {
        return crossed;
    }

    public long millis() {
        return request.millis();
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
        return request.request();
    }

    @Override
    public String path() {
        return request.path();
    }

    @Override
    public String id() {
        return request.id();
    }

    @Override
    public @Nullable String traceId() {
        return request.traceId();
    }

    @Override
    public Instant timestamp() {
        return Instant.ofEpochMilli(request.millis());
    }
}
