package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

class NegotiationTest {

    private final Server server = Servers.unconfigured();
    private final Server tuned = Servers.tuned();

    @Test
    void withNoConfigurationABugIsTextForAClientThatTakesAnything() {
        Answer answer = server.get("/a/bug", "Accept", "*/*");
        assertThat(answer.status() + " " + answer.type() + " " + answer.body())
                .isEqualTo("500 text/plain Sorry, an error occurred.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a/bug   | application/*                      | application/problem+json
            /a/json  | */*                                | application/problem+json
            /a/json  | text/plain, */*;q=0.1              | text/plain
            /a/mixed | */*                                | text/plain
            /a/bug   | application/xml                    | application/problem+xml
            /a/bug   | text/xml, */*                      | application/problem+xml
            /a/bug   | application/problem+xml            | application/problem+xml
            /a/bug   | application/xml, application/json  | application/problem+json
            /a/bug   | image/svg+xml, image/*, */*;q=0.8  | text/plain
            /a/bug   | application/xml,application/xhtml+xml,text/html;q=0.9 | text/html
            /a/bug   | text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | text/html
            """)
    void theClientAndTheRouteChoose(String path, String accept, String type) {
        Answer answer = server.get(path, "Accept", accept);
        assertThat(answer.status() + " " + answer.type()).isEqualTo("500 " + type);
        assertThat(answer.headers("Vary")).contains("Accept");
    }

    @Test
    void aJsonRouteSpeaksAlsoForFailuresThatNeverReachedIt() {
        server.get("/a/json", "X-Throw", "bug").problem(500);
        server.send("DELETE", "/a/json", null).problem(405);
        assertThat(server.get("/a/ok", "X-Throw", "bug").type()).isEqualTo("text/plain");
        assertThat(server.send("DELETE", "/a/mixed", null).type()).isEqualTo("text/plain");
    }

    @Test
    void theFallbackFormatIsForAClientThatTakesAnythingAndBeatsTheRoute() {
        tuned.get("/a/bug").problem(500);
        tuned.get("/a/bug", "Accept", "*/*").problem(500);
        assertThat(tuned.get("/a/bug", "Accept", "text/plain").type()).isEqualTo("text/plain");
        assertThat(tuned.get("/a/bug", "Accept", Servers.BROWSER).type()).isEqualTo("text/html");
        assertThat(tuned.get("/text/json").type()).isEqualTo("text/plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/*", "application/json", "application/xml", "text/plain", "text/html"})
    void noMessageOfA5xxReachesAClient(String accept) {
        for (String path : new String[] {"bug", "later", "json", "status/503?why=s3cret", "send/502?why=s3cret"}) {
            for (Answer answer : new Answer[] {
                server.get("/a/" + path, "Accept", accept),
                server.get("/a/" + path, "Accept", accept, "X-Throw", "bug"),
                tuned.get("/boot/" + path, "Accept", accept)
            }) {
                assertThat(answer.id()).isNotNull();
                assertThat(answer.body() + answer.response().headers()).doesNotContain("s3cret");
            }
        }
    }

    private static String at(Answer answer, String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(
                                        answer.response().body())));
    }

    @Test
    void xmlListsTheErrors() throws Exception {
        Answer answer = server.send(
                "POST",
                "/a/orders",
                "{\"name\":\"too long\"}",
                "Accept",
                "application/xml",
                "Content-Type",
                "application/json");
        assertThat(answer.body()).startsWith("<problem xmlns=\"urn:ietf:rfc:7807\">");
        assertThat(at(answer, "concat(/problem/status, /problem/id, /problem/errors/i/field, /problem/errors/i/code)"))
                .isEqualTo("400" + answer.id() + "nameSize");
    }

    @Test
    void xmlStaysWellFormedWhateverTheTextAndTheNames() throws Exception {
        Answer answer =
                tuned.get("/members/bug?why=" + Server.encode("</detail><x a='&'>]]>\u0001é😀"), "Accept", "text/xml");
        String text = "</detail><x a='&'>]]>\ufffdé😀";
        assertThat(at(answer, "/problem/detail")).isEqualTo(text);
        assertThat(at(answer, "/problem/a_x0020_b_x003E__x003C_c")).isEqualTo(text);
        assertThat(at(answer, "/problem/nested/rows/i[2]/i[2]")).isEqualTo("2");
    }
}
