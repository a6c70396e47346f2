package adoption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import support.Answer;
import support.Logs;
import support.Server;

/** Where {@code format: boot} is more than {@code /error}. */
class BootFormatTest {

    private final Server server = Servers.tuned();

    @Test
    void aRulesStatusHeadersAndMembersApply() {
        Answer answer = server.json("/boot/throw/argument");
        assertThat(answer.status() + " " + answer.header("Retry-After")).isEqualTo("422 5");
        assertThat(answer.id()).hasSize(16);
        assertThat(answer.json())
                .containsOnlyKeys("timestamp", "status", "error", "path", "shop", "message", "code", "limit")
                .contains(
                        entry("status", 422),
                        entry("shop", "422/IllegalArgumentException"),
                        entry("message", "No: too many"),
                        entry("code", "REFUSED"),
                        entry("limit", 3));
    }

    @Test
    void neitherAReasonNorATranslationIsAMessageThatWasNotAskedFor() {
        assertThat(server.json("/boot/status/409?why=Sold").json()).doesNotContainKey("message");
        assertThat(server.json("/boot/status/409").json()).doesNotContainKey("message");
    }

    @Test
    void itMayBeOnlyTheFallback() {
        assertThat(server.get("/lenient/bug").json()).containsEntry("shop", "500/IllegalStateException");
        server.json("/lenient/bug").problem(500);
    }

    @Test
    void aClientThatRefusesJsonStillGetsABody() {
        assertThat(server.get("/boot/bug", "Accept", "text/plain").type()).isEqualTo("application/json");
        Answer xml = server.get("/boot/bug", "Accept", "application/xml");
        assertThat(xml.type()).isEqualTo("application/xml");
        assertThat(xml.body())
                .matches("<Map><timestamp>[0-9-]+T[^<]+</timestamp><status>500</status>.*</Map>")
                .contains("<shop>500/IllegalStateException</shop>");
    }

    @Test
    void aBrowserGetsThePageThatTheApplicationChooses() {
        assertThat(server.get("/boot/nowhere", "Accept", Servers.BROWSER).body())
                .contains("single page");
        assertThat(server.get("/boot/status/409", "Accept", Servers.BROWSER).body())
                .contains("resolved 409 own");
    }

    @Test
    void attributesThatBreakKeepTheStatus() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/boot/send/410", "X-Break-Attributes", "yes");
            assertThat(answer.status()).isEqualTo(410);
            assertThat(answer.json()).containsOnlyKeys("timestamp", "status", "error", "path");
            assertThat(logs.with(answer.id())).first().asString().contains("Reply failed");
        }
    }
}
