package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** Failures after the response was committed, and connections that break. */
class BrokenTransfersTest {

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "download/bug",
                "download/gone",
                "download/broken-pipe",
                "download/cycle",
                "late/100000",
                "async/stream/bug?rows=3",
                "async/events/bug?rows=3"
            })
    void aCommittedResponseIsAbortedWithNothingAppended(String path) throws IOException {
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            Wire.Received received = Wire.get(server, "/deep/" + path, "X-Probe: " + probe);
            assertThat(received.status()).isEqualTo(200);
            assertThat(received.whole()).isFalse();
            assertThat(received.body()).isNotEmpty().doesNotContain("rror", "status", "timestamp");
            assertThat(Server.audit(probe)).hasSize(3).allMatch(it -> it.contains(" ABORTED 200 "));
            assertThat(logs.ours())
                    .singleElement()
                    .asString()
                    .startsWith("[ERROR]")
                    .contains("outcome=aborted");
            assertThatThrownBy(() -> server.get("/plain/" + path)).hasCauseInstanceOf(IOException.class);
            assertThat(logs.noise()).isEmpty();
        }
    }

    @Test
    void aFilterThatSwallowsTheFailureCannotMakeItASuccess() throws IOException {
        assertThat(Wire.get(server, "/deep/download/bug", "X-Swallow: yes").whole())
                .isFalse();
    }

    @Test
    void serializationThatBreaksEarlyIsAnswered() {
        Answer answer = server.json("/plain/late/10");
        answer.problem(500);
        assertThat(answer.audit()).singleElement().asString().startsWith("default RESCUED 500");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"endless", "late/50000000", "async/stream/ok?rows=1000000", "async/events/ok?rows=10000000"})
    void aClientThatLeftIsQuiet(String path) throws IOException {
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            try (Wire wire = new Wire(server)) {
                wire.send("GET /api/" + path, "", "X-Probe: " + probe);
                assertThat(wire.line()).contains("200");
            }
            assertQuiet(probe, logs);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "echo"})
    void aClientThatLeftWhileUploadingIsQuiet(String path) throws IOException {
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            try (Wire wire = new Wire(server)) {
                wire.send(
                        "POST /api/" + path,
                        "",
                        "X-Probe: " + probe,
                        "Content-Type: application/json",
                        "Content-Length: 1000",
                        "Expect: 100-continue");
                assertThat(wire.line()).contains("100");
            }
            assertQuiet(probe, logs);
        }
    }

    private static void assertQuiet(String probe, Logs logs) {
        assertThat(Server.audit(probe)).hasSize(2).allMatch(it -> it.contains(" CLIENT_GONE "));
        assertThat(logs.ours()).singleElement().asString().startsWith("[DEBUG]").contains("outcome=client_gone");
        assertThat(logs.noise()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fail/broken-pipe", "fail/eof", "fail/someone-elses-client", "async/future/broken-pipe"})
    void aBackendsBrokenPipeIsA500(String path) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/plain/" + path);
            answer.problem(500);
            assertThat(logs.only(answer)).asString().startsWith("[ERROR]");
            server.json("/api/" + path).problem(502);
        }
    }
}
