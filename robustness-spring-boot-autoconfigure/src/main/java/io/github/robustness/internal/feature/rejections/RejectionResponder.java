package io.github.robustness.internal.feature.rejections;

import io.github.robustness.internal.definition.BuiltShield;
import io.github.robustness.internal.definition.Scope;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Engine;
import io.github.robustness.internal.engine.FailedRequest;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.ShieldReply;
import io.github.robustness.internal.observe.FailureOutcome;
import io.github.robustness.internal.observe.Observer;
import io.github.robustness.internal.render.Renderer;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Offers a {@link Rejection} to the shields as if it were a {@code sendError}, and logs and counts the result.
 *
 * @param shields outermost first
 */
record RejectionResponder(
        List<BuiltShield> shields, ServletContext servletContext, Supplier<Renderer> renderer, Observer observer) {

    /** Returns the whole response to send, or null if the container is to send its own. */
    @Nullable
    Rendered respondTo(Rejection rejection) {
        HttpServletRequest request = StandIns.request(rejection, servletContext);
        SentError error = new SentError(rejection.status(), null, SentError.Origin.SEND_ERROR);
        CaughtFailure failure = CaughtFailure.sent(error, null, Map.of(), FailedRequest.now(request, null));
        for (BuiltShield shield : shieldsFor(rejection)) {
            failure = failure.at(shield.name(), request);
            Rendered response = offer(shield, failure, rejection.status());
            if (response != null) {
                return response;
            }
        }
        return null;
    }

    /** Returns the shields that cover the path, innermost first. With no path, it is the outermost catch-all. */
    private List<BuiltShield> shieldsFor(Rejection rejection) {
        String method = rejection.method();
        String uri = rejection.uri();
        String contextPath = servletContext.getContextPath();
        if (method == null
                || uri == null
                || !uri.startsWith(contextPath + "/")
                || Scope.parse(uri, contextPath) == null) {
            return shields.stream().filter(BuiltShield::catchAll).limit(1).toList();
        }
        HttpServletRequest request = StandIns.requestForMatching(method, uri, contextPath);
        List<BuiltShield> covering = new ArrayList<>(shields);
        covering.removeIf(shield -> !shield.scope().covers(request));
        Collections.reverse(covering);
        return covering;
    }

    private @Nullable Rendered offer(BuiltShield shield, CaughtFailure failure, int status) {
        // A 501 or 505 is the client's mistake here. As a 5xx, it would let anyone fill the error log and the trackers.
        FailureOutcome outcome = FailureOutcome.of(
                        shield.name(), failure, StandIns.response(status), FailureOutcome.Kind.RESCUED, status)
                .withSeverityStatus(status < 500 ? status : 400);
        try {
            ShieldReply reply = replyOf(shield, failure);
            if (reply == null) {
                return null;
            }
            if (reply.unexpandedRedirect() != null) {
                reply.cancelRedirect();
            }
            reply.status(status);
            Rendered rendered =
                    renderer.get().render(reply, outcome.response(), page -> observer.replyFailed(outcome, page));
            reply.rule().hits().increment();
            observer.failed(outcome.loggedAt(reply.logLevel()));
            return complete(rendered, status);
        } catch (Throwable thrown) {
            observer.replyFailed(outcome, thrown);
            observer.failed(outcome);
            return complete(Rendered.lastResort(failure.id()), status);
        }
    }

    private @Nullable ShieldReply replyOf(BuiltShield shield, CaughtFailure failure) throws Exception {
        Engine engine = new Engine(shield, failure, renderer.get().replyServices());
        ShieldReply reply = engine.byRules();
        return reply != null ? reply : engine.byCatchAll();
    }

    /** Adds the headers that every reply has. The status is the container's, even under {@code send-status}. */
    private static Rendered complete(Rendered rendered, int status) {
        List<Rendered.Header> headers = new ArrayList<>(rendered.headers());
        addIfAbsent(headers, "X-Content-Type-Options", "nosniff");
        addIfAbsent(headers, HttpHeaders.CACHE_CONTROL, "no-store");
        Content content = rendered.content();
        if (content.type() != null) {
            addIfAbsent(headers, HttpHeaders.CONTENT_TYPE, content.type().toString());
        }
        addIfAbsent(headers, HttpHeaders.CONTENT_LENGTH, String.valueOf(content.bytes().length));
        return new Rendered(status, headers, content);
    }

    private static void addIfAbsent(List<Rendered.Header> headers, String name, String value) {
        if (headers.stream().noneMatch(header -> header.name().equalsIgnoreCase(name))) {
            headers.add(new Rendered.Header(name, value));
        }
    }
}
