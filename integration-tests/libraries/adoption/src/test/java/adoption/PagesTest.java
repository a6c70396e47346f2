package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Logs;
import support.Server;

class PagesTest {

    private final Server server = Servers.tuned();

    private Answer browse(String path) {
        return server.get(path, "Accept", Servers.BROWSER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a/nowhere             | 404 | single page
            /a/orders              | 405 | single page
            /a/denied              | 403 | dispatched 403 /a/denied é
            /a/private             | 401 | dispatched 401 /a/private é
            /a/throw/number        | 500 | dispatched 500 /a/throw/number é
            /a/status/409?why=Sold | 409 | resolved 409 own [Sold]
            /a/send/423            | 423 | single page
            /a/bug                 | 500 | 500 Internal Server Error []
            /a/throw/unsupported   | 404 | 404 Not Found []
            """)
    void theCatchAllTakesAnErrorPageThenAResolverThenTheConvention(String path, int status, String page) {
        try (Logs logs = new Logs()) {
            Answer answer = browse(path);
            assertThat(answer.status() + " " + answer.type()).isEqualTo(status + " text/html");
            assertThat(answer.body()).contains(page);
            assertThat(answer.id()).hasSize(16);
            assertThat(logs.with("Reply failed")).isEmpty();
            assertThat(logs.noise()).noneMatch(line -> line.startsWith("org.springframework"));
        }
    }

    @Test
    void anErrorPageIsOnlyForBrowsers() {
        server.json("/a/nowhere").problem(404);
    }

    @Test
    void anErrorPageIsWholeWhateverTheRequestAskedFor() {
        Answer answer =
                server.send("PUT", "/a/orders", "x", "Accept", "text/html", "Range", "bytes=0-3", "If-None-Match", "*");
        assertThat(answer.status() + " " + answer.body().strip()).isEqualTo("405 <div id=\"app\">single page</div>");
    }

    @Test
    void anErrorPagesCookieGoesOut() {
        assertThat(browse("/a/throw/number").headers("Set-Cookie")).containsExactly("page=1");
    }

    @Test
    void anErrorPageThatIsMissingIsLoggedAndTheNextPageServes() {
        try (Logs logs = new Logs()) {
            Answer answer = browse("/a/send/410");
            assertThat(answer.status() + answer.body()).startsWith("410<p>410 Gone");
            assertThat(logs.with(answer.id())).first().asString().contains("Reply failed");
        }
    }

    @Test
    void springsOwnWordingIsForProgramsAndNotOnPages() {
        Server plain = Servers.unconfigured();
        assertThat(plain.get("/nowhere", "Accept", "text/html").body())
                .contains("Not Found")
                .doesNotContain("static resource");
        assertThat(plain.get("/a/orders", "Accept", "text/html").body()).doesNotContain("not supported");
        assertThat(server.send("POST", "/a/partner", "x", "Accept", "text/html", "Content-Type", "text/csv")
                        .body())
                .contains("415 Unsupported Media Type []");
        assertThat(plain.get("/a/status/409?why=Sold", "Accept", "text/html").body())
                .contains("Sold");
        assertThat(plain.json("/nowhere").problem(404)).containsEntry("detail", "No static resource nowhere.");
    }

    @Test
    void aViewCanSetCookiesButNoStatusOrLength() {
        Answer answer = browse("/view/bug");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("409 whole page");
        assertThat(answer.headers("Set-Cookie")).containsExactly("seen=1");
    }

    @Test
    void aViewThatSendsAnErrorIsBroken() {
        Answer answer = browse("/view/bug?send");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("500 Sorry, an error occurred.");
    }
}
