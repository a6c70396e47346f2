package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.sdk.trace.data.SpanData;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import support.Answer;
import support.Logs;

/** {@code handled-exceptions: report}, with Sentry's starter and its appender, and with OpenTelemetry. */
class ReportingHandledTest extends SentryContract {

    @Override
    List<String> settings() {
        return List.of("--robustness.handled-exceptions=report", "--robustness.log.levels.404=info");
    }

    @Override
    List<Class<?>> extras() {
        return List.of(InMemory.class, SpansTest.Filters.class, Always200.class);
    }

    @AfterEach
    void stopTracing() {
        SpansTest.tracing = null;
    }

    @ParameterizedTest
    @CsvSource({"/sync/handled, 500, handled", "/callable/handled, 500, handled", "/always200, 200, busy"})
    void aBugThatAHandlerAnswersIsOneEventAndKeepsItsResponse(String path, int status, String body) {
        Answer answer = get(path);
        assertThat(answer.status() + answer.body()).isEqualTo(status + body);
        assertThat(EVENTS).singleElement().satisfies(event -> {
            assertThat(thrown(event).getType()).isEqualTo("TrackedApp$Handled");
            assertThat(thrown(event).getMechanism().isHandled()).isTrue();
            assertThat(event.getTag("failure.id")).isEqualTo(answer.id());
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/sync/logged",
                "/sync/logged-text",
                "/sync/logged-wrapper",
                "/callable/logged-text",
                "/sync/logged-and-sent"
            })
    void aHandlerThatLogsItsExceptionGetsNoSecondEvent(String path) {
        assertHandlersLineIsTheOnlyEvent(path);
    }

    @Test
    void norDoesOneThatWritesTheLastEventOfAStream() {
        assertThat(get("/events").body()).endsWith("logged");
        assertThat(EVENTS).extracting(event -> event.getLogger()).containsExactly("shop");
    }

    @Test
    void anErrorLineAboutAnotherExceptionDoesNotHideTheBug() {
        get("/sync/logged-other");
        assertThat(EVENTS)
                .extracting(event -> thrown(event).getType())
                .containsExactly("ArithmeticException", "TrackedApp$Logged");
    }

    @Test
    void aBugIsLoggedAsAnErrorWithItsTraceOnce() {
        try (Logs logs = new Logs()) {
            for (int i = 0; i < 2; i++) {
                get("/always200/traced");
            }
            assertThat(logs.ours()).extracting(ILoggingEvent::getLevel).containsExactly(Level.ERROR, Level.ERROR);
            assertThat(logs.ours())
                    .extracting(line -> line.getThrowableProxy() != null)
                    .containsExactly(true, false);
        }
    }

    @Test
    void anythingElseIsLoggedAtTheConfiguredLevelAndNotReported() {
        assertThat(get("/sync/refused").status()).isEqualTo(404);
        assertThat(EVENTS).isEmpty();
        try (Logs logs = new Logs()) {
            get("/sync/refused");
            assertThat(logs.ours()).extracting(ILoggingEvent::getLevel).containsExactly(Level.INFO);
        }
    }

    @ParameterizedTest
    @EnumSource(SpansTest.Tracing.class)
    void aBugIsOnItsSpanOnce(SpansTest.Tracing setup) {
        SpansTest.tracing = setup;
        Answer answer = get("/always200");
        SpanData span = SpansTest.onlySpan();
        assertThat(SpansTest.ofExceptions(span, "type")).containsExactly(TrackedApp.Handled.class.getCanonicalName());
        assertThat(span.getAttributes().get(AttributeKey.stringKey("failure.id")))
                .isEqualTo(answer.id());
        assertThat(span.getStatus().getStatusCode()).isEqualTo(StatusCode.ERROR);
    }

    @RestController
    static class Always200 {
        @GetMapping("/always200")
        String fail() {
            throw new TrackedApp.Handled();
        }

        @GetMapping("/always200/traced")
        String failElsewhere() {
            throw new TrackedApp.Handled();
        }

        @ExceptionHandler
        String anything(Exception exception) {
            return "busy";
        }
    }
}
