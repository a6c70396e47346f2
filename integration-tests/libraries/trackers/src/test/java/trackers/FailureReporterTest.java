package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.robustness.Failure;
import io.github.robustness.FailureReporter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import support.Answer;
import support.Logs;
import support.Server;

class FailureReporterTest {

    private static final List<String> REPORTED = new CopyOnWriteArrayList<>();

    private static Server server;

    static class Reporters {
        @Bean
        @Order(1)
        FailureReporter broken() {
            return outcome -> {
                throw new IOException("The tracker is down");
            };
        }

        @Bean
        @Order(2)
        FailureReporter noting() {
            return outcome -> {
                Failure<?> failure = outcome.failure().orElseThrow();
                REPORTED.add(
                        outcome.ending() + " " + failure.exception().getClass().getSimpleName() + " " + failure.id());
            };
        }
    }

    @BeforeAll
    static void start() {
        server = TrackedApp.start(List.of(Reporters.class));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void forget() {
        REPORTED.clear();
    }

    @ParameterizedTest
    @CsvSource({
        "/sync/bug, 500, Bug",
        "/inner/bug, 500, Bug",
        "/filter/bug, 500, Bug",
        "/callable/bug, 500, Bug",
        "/task, 500, Bug",
        "/sync/busy, 503, RejectedExecutionException",
        "/timeout, 503, AsyncRequestTimeoutException"
    })
    void each5xxIsReportedOnceThoughAnotherReporterThrows(String path, int status, String type) {
        Answer answer = TrackedApp.settled(server.json(path));
        answer.problem(status);
        assertThat(REPORTED).containsExactly("RESCUED " + type + " " + answer.id());
    }

    @Test
    void soAreAnAbortAndAnExceptionThatLeavesTheShields() throws IOException {
        TrackedApp.abort(server, "/download");
        TrackedApp.settled(server.get("/escapes/bug"));
        assertThat(REPORTED)
                .extracting(it -> it.substring(0, it.lastIndexOf(' ')))
                .containsExactly("ABORTED Bug", "PASSED_ON Bug");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sync/missing", "/number?n=x", "/nowhere", "/sync/handled", "/number?n=1"})
    void nothingElseIs(String path) {
        TrackedApp.settled(server.get(path));
        assertThat(REPORTED).isEmpty();
    }

    @Test
    void theLogsTemplateIsAConstant() {
        try (Logs logs = new Logs()) {
            TrackedApp.settled(server.get("/sync/bug"));
            TrackedApp.settled(server.get("/nowhere"));
            assertThat(logs.ours()).hasSize(2);
            assertThat(logs.ours().stream().map(ILoggingEvent::getMessage).distinct())
                    .hasSize(1);
        }
    }
}
