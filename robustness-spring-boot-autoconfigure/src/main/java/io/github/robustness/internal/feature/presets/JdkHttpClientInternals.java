package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.engine.Causes;

/** What the presets rely on in the JDK's {@code HttpClient} that is not part of its API. */
final class JdkHttpClientInternals {

    private JdkHttpClientInternals() {}

    /**
     * When a response body takes too long, Spring's {@code JdkClientHttpRequest} closes the body's stream. The reader
     * then gets a plain {@code IOException}, and only its message and top frame show why. Seen in JDK 17 with Spring
     * Framework 6.2 and 7.1. {@code UpstreamTest.aBodyThatStallsIsATimeout} fails if either changes.
     */
    static boolean isBodyClosedByTimeout(Throwable rootCause) {
        StackTraceElement[] frames = Causes.framesOf(rootCause);
        String message = rootCause.getMessage();
        return frames.length > 0
                && frames[0].getClassName().startsWith("jdk.internal.net.http.")
                && ("closed".equals(message) || "subscription cancelled".equals(message));
    }
}
