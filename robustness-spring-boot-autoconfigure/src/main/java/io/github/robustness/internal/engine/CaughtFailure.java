package io.github.robustness.internal.engine;

import io.github.robustness.Failure;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;

/**
 * One failure, with everything that is needed to choose a rule for it. It is created once, by the first shield that the
 * failure reaches. It is immutable: the methods that add to it return a copy with the same id.
 */
public final class CaughtFailure implements Failure<Throwable> {
    /** How a failure came to the shield. */
    private enum Arrival {
        /** As an exception. */
        THROWN,
        /** As a {@code sendError}, either alone or with the status that its exception declares. */
        SENT,
        /** As a {@code sendError} whose status a handler, a filter or Spring Security chose for an exception. */
        SENT_WITH_CHOSEN_STATUS
    }

    private final FailedRequest request;
    private final List<Throwable> chain;
    private final @Nullable Declared declared;
    private final Arrival arrival;
    private final @Nullable String sentMessage;
    private final List<String> shieldsReached;

    private CaughtFailure(
            FailedRequest request,
            List<Throwable> chain,
            @Nullable Declared declared,
            Arrival arrival,
            @Nullable String sentMessage,
            List<String> shieldsReached) {
        this.request = request;
        this.chain = chain;
        this.declared = declared;
        this.arrival = arrival;
        this.sentMessage = sentMessage;
        this.shieldsReached = shieldsReached;
    }

    public static CaughtFailure thrown(Throwable thrown, FailedRequest request) {
        List<Throwable> chain = Causes.chain(Causes.unwrap(thrown));
        Declared declared = Declared.by(chain, request.request());
        if (declared == null && chain.get(0) instanceof IllegalArgumentException && request.hasMalformedPath()) {
            declared = Declared.status(400);
        }
        return new CaughtFailure(request, chain, declared, Arrival.THROWN, null, List.of());
    }

    /**
     * Creates the failure for a {@code sendError} that a shield has held back.
     *
     * @param resolving the exception that MVC was resolving when the error was sent, if any
     * @param headers the response headers that belong to the error, such as {@code Allow}
     */
    public static CaughtFailure sent(
            SentError sent, @Nullable Throwable resolving, Map<String, List<String>> headers, FailedRequest request) {
        Declared asSent = new Declared(sent.status(), headers, null, sent.isReason() ? sent.getMessage() : null);
        if (resolving == null) {
            return new CaughtFailure(request, List.of(sent), asSent, Arrival.SENT, sent.getMessage(), List.of());
        }
        List<Throwable> chain = Causes.chain(Causes.unwrap(resolving));
        Declared declared = Declared.by(chain, request.request());
        if (Causes.hasUnsafeCauseChain(resolving)) {
            // MvcBridge sent this 500 only to keep the exception away from code that would follow its causes.
            return new CaughtFailure(request, chain, declared, Arrival.SENT, sent.getMessage(), List.of());
        }
        // An AuthenticationException declares 401, but a 401 that was sent for it is the choice of Security's entry
        // point.
        boolean chosenBySecurity =
                SecurityFailures.isBadAuthentication(chain.get(0).getClass());
        if (declared != null && declared.status() == sent.status() && !chosenBySecurity) {
            return new CaughtFailure(
                    request, chain, declared.with(headers), Arrival.SENT, sent.getMessage(), List.of());
        }
        return new CaughtFailure(request, chain, asSent, Arrival.SENT_WITH_CHOSEN_STATUS, sent.getMessage(), List.of());
    }

    /** Returns this failure as the next shield sees it, with the request as it reached that shield. */
    public CaughtFailure at(String shield, HttpServletRequest requestAtShield) {
        List<String> shields = new ArrayList<>(shieldsReached.size() + 1);
        shields.addAll(shieldsReached);
        shields.add(shield);
        return new CaughtFailure(request.with(requestAtShield), chain, declared, arrival, sentMessage, shields);
    }

    /** Returns this failure with a declared status, for one that the container blames on the request. */
    public CaughtFailure declaring(int status) {
        return new CaughtFailure(request, chain, Declared.status(status), arrival, sentMessage, shieldsReached);
    }

    /** Returns a failure with the same id for what a callback or a page threw while it answered this one. */
    public CaughtFailure secondary(Throwable thrown) {
        return thrown(thrown, request);
    }

    /** Returns this failure as a rule sees it that matched the cause at this depth. Depth 0 is the exception itself. */
    CaughtFailure fromCause(int depth) {
        return depth == 0
                ? this
                : new CaughtFailure(
                        request, chain.subList(depth, chain.size()), declared, arrival, sentMessage, shieldsReached);
    }

    /**
     * Whether rules on exception classes are ruled out, except those that name one of Spring Security's types. That is
     * so when other code has already chosen the status, or Security is about to.
     */
    boolean matchesOnlySecurityRules() {
        return arrival == Arrival.SENT_WITH_CHOSEN_STATUS || isLeftToSecurity();
    }

    /** Whether Spring Security's entry point or denied handler, further out, must get this exception. */
    public boolean isLeftToSecurity() {
        return arrival == Arrival.THROWN
                && SecurityFailures.isInsideSecurity(request())
                && SecurityFailures.anyIn(chain);
    }

    /** Whether the request is at fault: the failure declares a status below 500, or Spring Security denied it. */
    public boolean isClientError() {
        return declaredStatusOr500() < 500 || SecurityFailures.anyIn(chain);
    }

    /** Whether the failure came as a {@code sendError}, with or without an exception. */
    public boolean isSent() {
        return arrival != Arrival.THROWN;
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

    /** The status that the client gets if no shield answers. */
    public int declaredStatusOr500() {
        return declared != null ? declared.status() : 500;
    }

    /** The names of the shields that the failure has reached, innermost first. */
    public List<String> shieldsReached() {
        return shieldsReached;
    }

    /**
     * Whether this is a bug that looks like a success, given the status with which a catch-all, a broad rule or a broad
     * handler answered it. Such a failure is logged and reported as a 500 is.
     */
    public boolean isBugHiddenBy(int status) {
        return declared == null && status < 400;
    }

    /** See {@link FailedRequest#reserveId}. */
    public void reserveId() {
        request.reserveId();
    }

    /** See {@link FailedRequest#takeBackIdIfUnused}. */
    public boolean takeBackIdIfUnused() {
        return request.takeBackIdIfUnused();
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
        // The getMessage of an ErrorResponse is written for developers, and has method signatures and rejected values.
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
