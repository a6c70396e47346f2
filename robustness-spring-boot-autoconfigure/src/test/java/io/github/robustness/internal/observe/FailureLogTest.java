package io.github.robustness.internal.observe;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import io.github.robustness.Trial;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.FailedRequest;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.client.RestClientException;

class FailureLogTest {

    private final Logger logger = (Logger) LoggerFactory.getLogger("io.github.robustness.failures");
    private final ListAppender<ILoggingEvent> lines = new ListAppender<>();
    private final AtomicLong clock = new AtomicLong();
    private FailureLog log = new FailureLog(Map.of(), Duration.ofMinutes(1), clock::get);

    @BeforeEach
    void capture() {
        lines.start();
        logger.addAppender(lines);
        logger.setAdditive(false);
    }

    @AfterEach
    void release() {
        logger.detachAppender(lines);
        logger.setAdditive(true);
    }

    private static FailureOutcome outcome(Throwable thrown, MockHttpServletRequest request, int status) {
        return FailureOutcome.of(
                        "a",
                        CaughtFailure.thrown(thrown, FailedRequest.now(request, null)),
                        new MockHttpServletResponse(),
                        FailureOutcome.Kind.RESCUED,
                        status)
                .withSeverityStatus(status);
    }

    private static Throwable bugAt(int line, String message) {
        Throwable bug = new IllegalStateException(message);
        bug.setStackTrace(new StackTraceElement[] {new StackTraceElement("com.shop.Orders", "find", null, line)});
        return bug;
    }

    private boolean isTraced(Throwable thrown) {
        log.failed(outcome(thrown, Trial.get("/"), 500));
        return lines.list.get(lines.list.size() - 1).getThrowableProxy() != null;
    }

    @Test
    void theTraceComesFirstAndAgainAfterTheInterval() {
        assertThat(isTraced(bugAt(1, "a"))).isTrue();
        clock.set(Duration.ofMinutes(1).toNanos() - 1);
        assertThat(isTraced(bugAt(1, "b"))).isFalse();
        assertThat(isTraced(bugAt(2, "b"))).isTrue();
        clock.incrementAndGet();
        assertThat(isTraced(bugAt(1, "c"))).isTrue();
        assertThat(isTraced(bugAt(1, "d"))).isFalse();
    }

    @Test
    void theIdIsNoKeyValuePairWhileTheMdcHasIt() {
        FailureIdMdc mdc = FailureIdMdc.put("7");
        try {
            log.failed(outcome(bugAt(1, "a"), Trial.get("/"), 500));
        } finally {
            mdc.restore();
        }
        log.failed(outcome(bugAt(1, "a"), Trial.get("/"), 500));
        assertThat(lines.list)
                .extracting(line -> line.getKeyValuePairs().stream().anyMatch(pair -> pair.key.equals("failure.id")))
                .containsExactly(false, true);
    }

    @Test
    void anIntervalOfZeroLogsEveryTrace() {
        log = new FailureLog(Map.of(), Duration.ZERO, clock::get);
        assertThat(List.of(isTraced(bugAt(1, "a")), isTraced(bugAt(1, "a")))).containsOnly(true);
    }

    @Test
    void aFailureBelowTheLoggersLevelDoesNotUseUpTheTrace() {
        logger.setLevel(Level.INFO);
        Fingerprints fingerprints = log.watchFingerprints();
        log.failed(outcome(bugAt(1, "a"), Trial.get("/"), 404));
        logger.setLevel(null);
        assertThat(lines.list).isEmpty();
        assertThat(isTraced(bugAt(1, "a"))).isTrue();
        assertThat(fingerprints.mostFrequent(5))
                .singleElement()
                .extracting(Fingerprints.Summary::count)
                .isEqualTo(2L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1_024, 10_240})
    void pastTheLimitOfFingerprintsANewBugStillGetsItsTrace(int bugs) {
        assertThat(IntStream.rangeClosed(0, bugs)).allMatch(line -> isTraced(bugAt(line, "a")));
        assertThat(log.watchFingerprints().size()).isEqualTo(1_024);
        assertThat(isTraced(bugAt(bugs, "a"))).isFalse();
    }

    @Test
    void aFingerprintIgnoresFramesThatDifferBetweenInstances() {
        Throwable proxied = bugAt(1, "other");
        proxied.setStackTrace(new StackTraceElement[] {
            proxied.getStackTrace()[0],
            new StackTraceElement("jdk.internal.reflect.GeneratedMethodAccessor7", "invoke", null, -1),
            new StackTraceElement("com.shop.Orders$$SpringCGLIB$$0", "find", null, -1)
        });
        assertThat(Fingerprints.of(List.of(proxied))).isEqualTo(Fingerprints.of(List.of(bugAt(1, "a"))));
    }

    @Test
    void messagesAndPathsAddNoMeterAndNoFingerprint() {
        SimpleMeterRegistry meters = new SimpleMeterRegistry();
        Observer observer = new Observer(
                log, new FailureCounter(new StaticListableBeanFactory(Map.of("meters", meters))), Reporters.NONE);
        for (int i = 0; i < 100_000; i++) {
            observer.failed(outcome(bugAt(1, "message " + i), Trial.get("/orders/" + i), 500));
            lines.list.clear();
        }
        assertThat(meters.getMeters()).hasSize(1);
        assertThat(meters.get("robustness.failures").counter().count()).isEqualTo(100_000);
        assertThat(log.watchFingerprints().size()).isEqualTo(1);
    }

    @Test
    void aQueryThatAMessageQuotesIsNotLogged() {
        MockHttpServletRequest request = Trial.get("/orders");
        request.setQueryString("token=hush");
        log.failed(outcome(new Error("outer", bugAt(1, "GET /orders?token=hush failed")), request, 500));
        log.failed(outcome(bugAt(1, "GET /orders?token=hush failed"), request, 500));
        assertThat(lines.list)
                .hasSize(2)
                .allSatisfy(line -> assertThat(
                                line.getFormattedMessage() + ThrowableProxyUtil.asString(line.getThrowableProxy()))
                        .contains("/orders?… failed")
                        .doesNotContain("hush"));
    }

    private String logOf(Throwable thrown) {
        log.failed(outcome(thrown, Trial.get("/"), 500));
        ILoggingEvent line = lines.list.get(lines.list.size() - 1);
        return line.getFormattedMessage() + "\n" + ThrowableProxyUtil.asString(line.getThrowableProxy());
    }

    @Test
    void aWrapperDoesNotRepeatTheValueThatSpringQuotes() {
        Throwable mismatch = new TypeMismatchException("hush", int.class, new NumberFormatException("Not hush"));
        assertThat(logOf(new IllegalStateException("While paying: " + mismatch.getMessage(), mismatch)))
                .contains("While paying: A value could not be converted to int")
                .doesNotContain("hush");
    }

    @Test
    void aMapsKeyInABindingErrorIsNotLogged() {
        BindException errors = new BindException(new Object(), "order");
        errors.addError(new FieldError("order", "items[2].notes[hush]", "hush"));
        assertThat(logOf(errors)).contains("items[2].notes[…]").doesNotContain("hush");
    }

    @Test
    void aBackendsUnreadableReplyIsLoggedAsItIs() {
        Throwable unreadable =
                new HttpMessageNotReadableException("JSON parse error at 'tea'", new MockHttpInputMessage(new byte[0]));
        assertThat(logOf(new RestClientException("No stock", unreadable))).contains("JSON parse error at 'tea'");
    }

    @Test
    void aBrokenMeterDoesNotSilenceTheLog() {
        new Observer(log, outcome -> List.of().get(outcome.status()), Reporters.NONE)
                .failed(outcome(new Error(), Trial.get("/"), 500));
        assertThat(lines.list).hasSize(1);
    }
}
