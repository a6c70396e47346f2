package suite;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;

/** Each limit, at the limit and far past it. */
class LimitsTest {

    private final Server server = Servers.shared();

    @AfterEach
    void theServerIsStillHealthy() {
        assertThat(server.get("/plain/ok").body()).isEqualTo("fine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "deep",
                "cycle",
                "message-throws",
                "cause-throws",
                "to-string-throws",
                "to-string-null",
                "all-null",
                "overflow",
                "out-of-memory",
                "huge"
            })
    void anyThrowableGetsAnAnswerAndALine(String kind) {
        try (Logs logs = new Logs()) {
            for (Answer answer :
                    List.of(server.json("/deep/fail/" + kind), server.json("/deep/ok", "X-Throw-Early", kind))) {
                answer.problem(500);
                ILoggingEvent line = logs.only(answer);
                assertThat(line.getFormattedMessage()).hasSizeLessThan(1_500);
                if (line.getThrowableProxy() != null) {
                    assertThat(ThrowableProxyUtil.asString(line.getThrowableProxy()))
                            .hasSizeLessThan(200_000);
                }
            }
            assertThat(logs.noise()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"1024, 1024, 1024", "1025, 1025, 1021", "8192, 8192, 1021", "8193, 8191, 1021", "81920, 8191, 1021"})
    void aValueIsCutVisiblyInABodyAndInAHeader(int length, int inBody, int inHeader) {
        Answer answer = server.get("/json/fail/limit?message=" + length);
        assertThat(answer.json()).containsEntry("error", "x".repeat(inBody) + (inBody < length ? "…" : ""));
        assertThat(answer.header("X-Reason")).isEqualTo("x".repeat(inHeader) + (inHeader < length ? "..." : ""));
    }

    @Test
    void aTenMegabyteMessageFitsABodyAndTheHeaders() {
        Answer body = server.get("/json/fail/huge");
        assertThat((String) body.json().get("error")).hasSize(8192).endsWith("…");
        assertThat(body.header("X-Reason")).hasSizeLessThanOrEqualTo(1024).endsWith("...");
        Answer headers = server.json("/headers/fail/huge");
        headers.problem(500);
        assertThat(headers.header("E")).endsWith("...");
        assertThat(headers.header("Short")).isEqualTo("kept whole");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101, 1_000, 10_000})
    void aHundredValidationErrorsAreListedAndTheRestCounted(int count) {
        String lines = String.join(",", Collections.nCopies(count, "{\"quantity\":0}"));
        Map<String, Object> problem = server.post("/plain/valid/body", "{\"name\":\"a\",\"lines\":[" + lines + "]}")
                .problem(400);
        assertThat((List<?>) problem.get("errors")).hasSize(100);
        assertThat(problem.get("errorsOmitted")).isEqualTo(count > 100 ? count - 100 : null);
    }

    @Test
    void anEnormousAcceptHeaderIsReadOnlyInPart() {
        try (Server roomy = Servers.start(List.of(), "--server.max-http-request-header-size=1MB")) {
            for (int entries : List.of(250, 2_500, 100_000)) {
                String filler = "a/b,".repeat(entries);
                roomy.get("/plain/ok", "X-Throw", "bug", "Accept", "application/json," + filler)
                        .problem(500);
                // After 250 entries, application/json still ends within the first 1,024 characters.
                assertThat(roomy.get("/plain/ok", "X-Throw", "bug", "Accept", filler + "application/json")
                                .type())
                        .isEqualTo(entries == 250 ? "application/problem+json" : "text/plain");
            }
        }
    }
}
