package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Causes;
import java.io.IOException;
import java.util.List;

/** A backend's failures, as RestClient, RestTemplate and WebClient report them. Its status is never passed on. */
final class UpstreamPreset implements Preset {
    private static final String REST = "org.springframework.web.client.RestClientException";
    private static final String REST_IO = "org.springframework.web.client.ResourceAccessException";
    private static final String REST_STATUS = "org.springframework.web.client.RestClientResponseException";
    private static final String REST_TYPE = "org.springframework.web.client.UnknownContentTypeException";
    private static final String REST_JSON = "org.springframework.http.converter.HttpMessageNotReadableException";

    private static final String WEB = "org.springframework.web.reactive.function.client.WebClientException";
    private static final String WEB_IO = "org.springframework.web.reactive.function.client.WebClientRequestException";
    private static final String WEB_REPLY =
            "org.springframework.web.reactive.function.client.WebClientResponseException";
    private static final String WEB_TYPE = "org.springframework.web.reactive.function.UnsupportedMediaTypeException";
    private static final String WEB_JSON = "org.springframework.core.codec.DecodingException";

    // Once a body has begun, RestClient on Reactor Netty lets these through as they are.
    private static final String NETTY_TIMEOUT = "io.netty.handler.timeout.ReadTimeoutException";
    private static final String NETTY_CLOSED = "reactor.netty.http.client.PrematureCloseException";

    private static final List<String> TIMEOUTS = List.of(
            "java.net.SocketTimeoutException",
            "java.net.http.HttpTimeoutException",
            "java.util.concurrent.TimeoutException",
            "org.apache.hc.core5.http.ConnectionRequestTimeoutException",
            "io.netty.handler.timeout.TimeoutException",
            "io.netty.handler.ssl.SslHandshakeTimeoutException",
            "io.netty.channel.ConnectTimeoutException");

    @Override
    public String name() {
        return "upstream";
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                ReadyRule.of(this, "UPSTREAM_TIMEOUT", NETTY_TIMEOUT)
                        .or(UpstreamPreset::isTimeout, REST_IO, WEB_IO)
                        .answer(504, "A service that this one depends on did not answer in time."),
                ReadyRule.of(this, "UPSTREAM_UNREACHABLE", REST_IO)
                        .or(UpstreamPreset::isUnreachable, WEB_IO)
                        .answer(502, "A service that this one depends on could not be reached."),
                ReadyRule.of(this, "UPSTREAM_UNREADABLE", REST_TYPE, WEB_JSON, NETTY_CLOSED)
                        .or(UpstreamPreset::isUnreadable, REST, WEB_REPLY)
                        .answer(502, "A service that this one depends on gave an answer that could not be read."),
                ReadyRule.of(this, "UPSTREAM_ERROR", REST_STATUS, WEB_REPLY)
                        .answer(502, "A service that this one depends on answered with an error."));
    }

    private static boolean isTimeout(List<Throwable> chain) {
        return (is(chain, REST) || is(chain, WEB))
                && (TIMEOUTS.stream().anyMatch(name -> has(chain, name))
                        || isClosedByTimer(chain.get(chain.size() - 1)));
    }

    /** On the JDK's client, Spring times a body out by closing its stream, which leaves no other trace. */
    private static boolean isClosedByTimer(Throwable root) {
        StackTraceElement[] frames = Causes.framesOf(root);
        return frames.length > 0
                && frames[0].getClassName().startsWith("jdk.internal.net.http.")
                && ("closed".equals(root.getMessage()) || "subscription cancelled".equals(root.getMessage()));
    }

    /** WebClient reports a request that the application gave it no way to write as it does a failed connection. */
    private static boolean isUnreachable(List<Throwable> chain) {
        return is(chain, WEB_IO) && !has(chain, WEB_TYPE);
    }

    /** A RestClientException without such a cause is about the request, and WebClient's without any is a status. */
    private static boolean isUnreadable(List<Throwable> chain) {
        return is(chain, REST)
                ? has(chain, REST_JSON) || chain.stream().anyMatch(IOException.class::isInstance)
                : is(chain, WEB_REPLY) && chain.size() > 1;
    }

    private static boolean is(List<Throwable> chain, String className) {
        return Causes.isA(chain.get(0).getClass(), className);
    }

    private static boolean has(List<Throwable> chain, String className) {
        return chain.stream().anyMatch(link -> Causes.isA(link.getClass(), className));
    }
}
