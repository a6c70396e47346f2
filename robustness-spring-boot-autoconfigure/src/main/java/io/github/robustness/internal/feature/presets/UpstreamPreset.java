package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

/**
 * The {@code upstream} preset: failures of a backend that the application calls over HTTP. The backend's status is
 * never passed on, because it says nothing about the request that this application received.
 */
final class UpstreamPreset implements Preset {

    private static final String IO_FAILURE = "java.io.IOException";

    // RestClient and RestTemplate
    private static final String REST_CLIENT_FAILURE = "org.springframework.web.client.RestClientException";
    private static final String REST_CLIENT_IO = "org.springframework.web.client.ResourceAccessException";
    private static final String REST_CLIENT_STATUS = "org.springframework.web.client.RestClientResponseException";
    private static final String REST_CLIENT_CONTENT_TYPE = "org.springframework.web.client.UnknownContentTypeException";
    private static final String BODY_NOT_READABLE =
            "org.springframework.http.converter.HttpMessageNotReadableException";

    // WebClient
    private static final String WEB_CLIENT_FAILURE =
            "org.springframework.web.reactive.function.client.WebClientException";
    private static final String WEB_CLIENT_REQUEST =
            "org.springframework.web.reactive.function.client.WebClientRequestException";
    private static final String WEB_CLIENT_RESPONSE =
            "org.springframework.web.reactive.function.client.WebClientResponseException";
    private static final String WEB_CLIENT_CONTENT_TYPE =
            "org.springframework.web.reactive.function.UnsupportedMediaTypeException";
    private static final String WEB_CLIENT_DECODING = "org.springframework.core.codec.DecodingException";

    // OpenFeign. The other three extend the first.
    private static final String FEIGN_FAILURE = "feign.FeignException";
    private static final String FEIGN_RETRYABLE = "feign.RetryableException";
    private static final String FEIGN_DECODING = "feign.codec.DecodeException";
    private static final String FEIGN_ENCODING = "feign.codec.EncodeException";

    // RestClient on Reactor Netty does not wrap these once the body has begun (Spring Framework 6.2 and 7.1).
    private static final String NETTY_READ_TIMEOUT = "io.netty.handler.timeout.ReadTimeoutException";
    private static final String NETTY_PREMATURE_CLOSE = "reactor.netty.http.client.PrematureCloseException";

    /**
     * These count only as the cause of an HTTP client's exception, because a database driver throws some of them too.
     */
    private static final String[] TIMEOUTS = {
        "java.net.SocketTimeoutException",
        "java.net.http.HttpTimeoutException",
        "java.util.concurrent.TimeoutException",
        "org.apache.hc.core5.http.ConnectionRequestTimeoutException",
        "io.netty.handler.timeout.TimeoutException",
        "io.netty.handler.ssl.SslHandshakeTimeoutException",
        "io.netty.channel.ConnectTimeoutException"
    };

    @Override
    public String name() {
        return "upstream";
    }

    /** The first rule that matches answers. A timeout is also an I/O failure, so it comes first. */
    @Override
    public List<Rule> rules() {
        return List.of(
                PresetRule.of(this, "UPSTREAM_TIMEOUT")
                        .onException(NETTY_READ_TIMEOUT)
                        .when(UpstreamPreset::isTimeout)
                        .typicallyThrownAs(REST_CLIENT_IO, WEB_CLIENT_REQUEST, FEIGN_RETRYABLE)
                        .reply(504, "A service that this one depends on did not answer in time."),
                PresetRule.of(this, "UPSTREAM_UNREACHABLE")
                        .onException(REST_CLIENT_IO)
                        .when(UpstreamPreset::isUnreachable)
                        .typicallyThrownAs(WEB_CLIENT_REQUEST, FEIGN_RETRYABLE)
                        .reply(502, "A service that this one depends on could not be reached."),
                PresetRule.of(this, "UPSTREAM_UNREADABLE")
                        .onException(
                                REST_CLIENT_CONTENT_TYPE, WEB_CLIENT_DECODING, FEIGN_DECODING, NETTY_PREMATURE_CLOSE)
                        .when(UpstreamPreset::isUnreadable)
                        .typicallyThrownAs(REST_CLIENT_FAILURE, WEB_CLIENT_RESPONSE)
                        .reply(502, "A service that this one depends on gave an answer that could not be read."),
                PresetRule.of(this, "UPSTREAM_ERROR")
                        .onException(REST_CLIENT_STATUS, WEB_CLIENT_RESPONSE)
                        .when(UpstreamPreset::isFeignBackendFailure)
                        .typicallyThrownAs(FEIGN_FAILURE)
                        .reply(502, "A service that this one depends on answered with an error."));
    }

    private static boolean isTimeout(CauseChain chain) {
        boolean fromHttpClient = chain.startsWith(REST_CLIENT_FAILURE, WEB_CLIENT_FAILURE)
                || isFeignBackendFailure(chain)
                || GatewayInternals.isBodyCopyFailure(chain.first());
        return fromHttpClient
                && (chain.contains(TIMEOUTS) || JdkHttpClientInternals.isBodyClosedByTimeout(chain.rootCause()));
    }

    private static boolean isUnreachable(CauseChain chain) {
        if (chain.startsWith(FEIGN_RETRYABLE)) {
            // Without an IOException, it reports an error status that came with Retry-After.
            return chain.contains(IO_FAILURE);
        }
        // WebClient throws the same class when it has no encoder for the request's body, which is the application's
        // bug.
        return chain.startsWith(WEB_CLIENT_REQUEST) && !chain.contains(WEB_CLIENT_CONTENT_TYPE);
    }

    private static boolean isUnreadable(CauseChain chain) {
        if (chain.startsWith(REST_CLIENT_FAILURE)) {
            // With any other cause, the exception is about the request that the application built.
            return chain.contains(BODY_NOT_READABLE, IO_FAILURE);
        }
        if (isFeignBackendFailure(chain)) {
            return chain.contains(IO_FAILURE);
        }
        if (chain.startsWith(WEB_CLIENT_RESPONSE)) {
            // Without a cause, WebClient's exception only reports an error status.
            return chain.hasCause();
        }
        return GatewayInternals.isBodyCopyFailure(chain.first());
    }

    /** A request that Feign cannot encode is the application's bug. */
    private static boolean isFeignBackendFailure(CauseChain chain) {
        return chain.startsWith(FEIGN_FAILURE) && !chain.startsWith(FEIGN_ENCODING);
    }
}
