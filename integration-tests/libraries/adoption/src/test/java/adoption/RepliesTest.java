package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import support.Answer;
import support.Server;

/** What rules, templates and translations put into a reply. */
class RepliesTest {

    private final Server server = Servers.tuned();

    @Test
    void aReasonBeatsTheGeneralMessage() {
        assertThat(server.json("/a/status/409?why=Sold").problem(409)).containsEntry("detail", "Sold");
        assertThat(server.json("/a/status/409").problem(409)).containsEntry("detail", "General");
    }

    @Test
    void aRuleOnACauseBeatsOneOnException() {
        assertThat(server.get("/ruled/throw/wrapped").problem(500)).containsEntry("code", "CAUSE");
        assertThat(server.get("/ruled/bug").problem(500)).containsEntry("code", "BROAD");
    }

    @Test
    void anEmptyPropertyIsWhatWasWritten() {
        assertThat(server.json("/members/bug").body())
                .contains("\"tags\":[]", "\"none\":null", "\"text\":\"\"", "\"rows\":[[],[1,2]]");
    }

    @Test
    void aBareSendErrorNamesNoException() {
        assertThat(server.get("/headers/send/404").body()).isEqualTo("[]");
        assertThat(server.get("/headers/bug").body()).isEqualTo("[IllegalStateException]");
    }

    @Test
    void aMessageAddsNoParameterToAHeader() {
        String message = "x\", scope=\"admin; Path=/";
        Answer answer = server.get("/headers/bug?why=" + Server.encode(message));
        assertThat(answer.header("WWW-Authenticate"))
                .isEqualTo("Bearer error_description=\"x\\\", scope=\\\"admin; Path=/\", realm=\"shop\"");
        assertThat(answer.header("Set-Cookie")).isEqualTo("why=x%22%2C%20scope=%22admin%3B%20Path=/; HttpOnly");
        assertThat(answer.header("X-Why")).isEqualTo(message);
    }

    @Test
    void aMessageThatIsCutLeavesItsQuotesClosed() {
        Answer answer = server.get("/headers/bug?why=" + Server.encode("\\".repeat(1500)));
        assertThat(answer.header("WWW-Authenticate"))
                .isEqualTo("Bearer error_description=\"" + "\\".repeat(1020) + "...\", realm=\"shop\"");
        assertThat(answer.header("Set-Cookie")).endsWith("%5C...; HttpOnly");
    }

    @Test
    void aRedirectToAnotherSchemeOrToTheDefaultPortIsNoLoop() {
        assertThat(server.get("/to-https/bug").header("Location")).isEqualTo("https://127.0.0.1/to-https/bug");
        assertThat(server.get("/to-port/bug").header("Location")).isEqualTo("http://127.0.0.1/to-port/bug");
    }

    @Test
    void behindAProxyThatEndsTlsItStillIsOne() {
        server.json("/to-https/bug", "X-Forwarded-Proto", "https").problem(500);
    }
}
