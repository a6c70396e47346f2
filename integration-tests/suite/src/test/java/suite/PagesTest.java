package suite;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;

class PagesTest {

    private final Server server = Servers.shared();

    @Test
    void theBuiltInPageShowsTheIdAndNeedsNothingElse() {
        Answer answer = server.get("/plain/fail/bug", "Accept", "text/html");
        assertThat(answer.body())
                .contains("<title>500 Internal Server Error</title>", answer.id())
                .doesNotContain("<script", "<link", "src=", "url(", "Whitelabel");
    }

    @Test
    void aViewGetsTheDetailWhateverTheClientAccepts() {
        Answer answer = server.json("/pages/fail/order?message=" + Server.encode("<b>订单"));
        assertThat(answer.status() + " " + answer.header("Content-Type"))
                .isEqualToIgnoringCase("404 text/html;charset=UTF-8");
        assertThat(answer.body()).startsWith("<p>missing: &lt;b&gt;订单 (404)</p>");
    }

    @Test
    void aStatusPageShowsTheMessageThatItWasRaisedWith() {
        assertThat(server.get("/pages/send/409").body()).contains("missing: s3cret (409)");
        assertThat(server.get("/pages/fail/reason?message=Taken").body()).contains("missing: Taken (409)");
    }

    @Test
    void aViewMayBeAStaticFile() {
        assertThat(server.get("/pages/fail/eof").body()).contains("static page, 静态");
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "broken-pipe"})
    void aMissingOrBrokenViewGivesTheLastResort(String kind) {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/pages/fail/" + kind, "Accept", "text/html");
            assertThat(answer.status() + answer.type() + answer.body())
                    .isEqualTo("500text/plainSorry, an error occurred.");
            answer.audit();
            assertThat(logs.with(answer.id())).hasSize(2);
        }
    }

    @Test
    void aRedirectIs303AndNoValueChangesItsHost() {
        Answer answer = server.get("/away/fail/order?message=" + Server.encode("/evil.example/\\\r\n"));
        assertThat(answer.status() + answer.body()).isEqualTo("303");
        assertThat(answer.header("Location")).isEqualTo("/%2Fevil.example%2F%5C%0D%0A?from=%2Faway%2Ffail%2Forder");
        Answer absolute = server.get("/away/fail/error");
        assertThat(absolute.status() + " " + absolute.header("Location"))
                .isEqualTo("307 https://status.example.org/away/fail/error");
    }

    @Test
    void aRedirectNeverLoops() {
        Answer first = server.get("/away/fail/bug");
        assertThat(first.header("Location")).isEqualTo("/away/fail/bug?id=" + first.id());
        Answer second = server.json(first.header("Location"));
        second.problem(500);
        assertThat(second.header("Location")).isNull();
    }
}
