package suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;

class AsyncTest {

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(strings = {"future", "callable", "deferred", "stream", "events", "twice"})
    void asyncCodeFailsAsSynchronousCodeDoes(String how) {
        try (Logs logs = new Logs()) {
            Answer mapped = server.json("/api/async/" + how + "/order");
            assertThat(mapped.problem(404)).containsEntry("code", "NO_ORDER");
            assertThat(mapped.audit()).containsExactly("api RESCUED 404 NoSuchOrder", "default COMPLETED 404");

            Answer declared = server.json("/api/async/" + how + "/unavailable");
            declared.problem(503);
            assertThat(declared.audit())
                    .containsExactly("api COMPLETED 503", "default RESCUED 503 ResponseStatusException");

            Answer bug = server.json("/deep/async/" + how + "/bug");
            bug.problem(500);
            assertThat(bug.audit())
                    .containsExactly(
                            "inside PASSED_ON 500 IllegalStateException",
                            "api PASSED_ON 500 IllegalStateException",
                            "default COMPLETED 500");
            assertThat(logs.only(bug).getFormattedMessage()).contains("shield=deep-outer");

            Answer fine = server.get("/api/async/" + how + "/ok");
            assertThat(fine.body()).contains("fine");
            assertThat(fine.audit()).containsExactly("api COMPLETED 200", "default COMPLETED 200");
            assertThat(logs.noise()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/async/timeout",
                "/api/async/slow",
                "/api/async/events/timeout",
                "/raw/timeout",
                "/raw/timeout?wrapped"
            })
    void aTimeoutIs503(String path) {
        Answer answer = server.json(path);
        answer.problem(503);
        assertThat(answer.audit())
                .doesNotHaveDuplicates()
                .last()
                .isEqualTo("default RESCUED 503 AsyncRequestTimeoutException");
    }

    @RepeatedTest(10)
    void theInterruptedTaskDoesNotOvertakeItsTimeout() {
        server.json("/api/async/slow").problem(503);
    }

    @Test
    void anEventStreamThatTimesOutEndsNormally() {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/api/async/events/timeout?rows=1");
            assertThat(answer.body()).matches("data: ?1,widget,9.99\n\n");
            assertThat(answer.audit()).containsExactly("api COMPLETED 200", "default COMPLETED 200");
            assertThat(logs.ours()).isEmpty();
            assertThat(logs.noise()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch", "dispatch?wrapped", "task", "task?wrapped", "start-then-fail"})
    void rawAsyncGetsTheSameAnswers(String how) {
        Answer answer = server.json("/api/raw/" + how);
        assertThat(answer.problem(404)).containsEntry("code", "NO_ORDER");
        assertThat(answer.audit()).containsExactly("api RESCUED 404 NoSuchOrder", "default COMPLETED 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?wrapped"})
    void sendErrorFromAnotherThreadIsAnswered(String query) {
        Answer answer = server.json("/api/raw/async-send" + query);
        assertThat(answer.problem(404)).containsEntry("code", "YOURS");
        assertThat(answer.audit()).containsExactly("api RESCUED 404 SentError", "default COMPLETED 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?wrapped"})
    void ensureWaitsForTheRealEnd(String query) {
        Answer answer = server.get("/api/raw/complete" + query);
        assertThat(answer.body()).isEqualTo("fine");
        assertThat(answer.audit()).containsExactly("working", "api COMPLETED 200", "default COMPLETED 200");
    }

    @Test
    void anApplicationsOwnTimeoutListenerGoesFirst() {
        Answer answer = server.get("/api/raw/own-timeout");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("200 own answer");
        assertThat(answer.audit()).containsExactly("api COMPLETED 200", "default COMPLETED 200");
    }
}
