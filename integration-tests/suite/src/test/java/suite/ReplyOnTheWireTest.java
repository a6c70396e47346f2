package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.util.UriUtils;
import suite.app.Failures;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** The bytes and headers of a reply, and what is left of the answer that it replaces. */
class ReplyOnTheWireTest {

    private static final String NASTY = "\"q\" 'a' \\ <script>x</script>\r\nX-Evil: 1 {id} 订单 😀";

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(strings = {"/plain", "/inside"})
    void theAbandonedAnswerIsDroppedAndTheRestKeptOnce(String zone) {
        Answer answer = server.get(zone + "/abandon", "Origin", "https://shop.example.org");
        assertThat(answer.body()).isEqualTo("Sorry, an error occurred.");
        assertThat(answer.header("Content-Type")).isEqualToIgnoringCase("text/plain;charset=UTF-8");
        assertThat(answer.header("Content-Length")).isEqualTo("25");
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        assertThat(List.of(
                        "Content-Encoding",
                        "Content-Disposition",
                        "Content-Language",
                        "Content-Location",
                        "Content-Range",
                        "ETag",
                        "Last-Modified",
                        "Location"))
                .allSatisfy(name -> assertThat(answer.header(name)).as(name).isNull());
        assertThat(answer.headers("Expires")).noneMatch(it -> it.contains("2100"));
        assertThat(answer.header("X-Request-Id")).isEqualTo("kept");
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("https://shop.example.org");
        assertThat(answer.header("Content-Security-Policy")).isEqualTo("default-src 'self'");
        assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("Date")).isNotNull();
        assertThat(answer.headers("Vary")).contains("Origin", "Accept").doesNotHaveDuplicates();
        assertThat(answer.headers("Set-Cookie"))
                .extracting(it -> it.substring(0, it.indexOf('=')))
                .containsExactlyInAnyOrder("JSESSIONID", "basket");
    }

    @Test
    void aConnectionThatIsKeptAliveWorksThoughTheRequestsBodyCameLate() throws Exception {
        try (Wire wire = new Wire(server)) {
            wire.send("POST /plain/fail/gone", "", "Content-Length: 4", "X-Probe: late-body");
            Wire.Received reply = wire.receive();
            assertThat(reply.status()).isEqualTo(410);
            if (!"close".equals(reply.headers().get("Connection"))) {
                Server.audit("late-body");
                Thread.sleep(100); // The container decides after the filters have returned.
                wire.send("bodyGET /plain/ok", "");
                assertThat(wire.receive().body()).isEqualTo("fine");
            }
        }
    }

    @Test
    void nosniffDoesNotDependOnSecurity() {
        assertThat(server.get("/plain/ok", "X-Throw-Early", "bug").header("X-Content-Type-Options"))
                .isEqualTo("nosniff");
    }

    @Test
    void cacheControlAndCharsetCanBeConfigured() {
        assertThat(server.get("/cacheable/fail/bug").header("Cache-Control")).isEqualTo("max-age=5");
        assertThat(server.get("/latin/fail/bug").response().body()).containsExactly(0xe9);
    }

    @Test
    void headAnd204HaveNoBody() throws IOException {
        try (Wire wire = new Wire(server)) {
            for (String request : List.of("HEAD /plain/fail/gone", "GET /pages/fail/gone")) {
                wire.send(request, "");
                List<String> head = new ArrayList<>();
                for (String line = wire.line(); !line.isEmpty(); line = wire.line()) {
                    head.add(line);
                }
                assertThat(head.get(0)).startsWith(request.startsWith("HEAD") ? "HTTP/1.1 410" : "HTTP/1.1 204");
                assertThat(head.contains("Content-Length: 9")).isEqualTo(request.startsWith("HEAD"));
            }
            wire.send("GET /plain/ok", "");
            assertThat(wire.receive().body()).isEqualTo("fine");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "application/json | application/problem+json",
                "application/vnd.shop+json | application/problem+json",
                "application/json, text/plain, */* | application/problem+json",
                "text/html;q=0.5, application/json;q=0.9 | application/problem+json",
                "image/png, application/json;q=0.1 | application/problem+json",
                "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | text/html",
                "application/json;q=0.2, text/html | text/html",
                "application/json;q=0 | text/plain",
                "*/* | text/plain",
                "image/png | text/plain",
                "non/sense;;q=x, /// | text/plain"
            })
    void autoFollowsAcceptAndNeverAnswers406(String accept, String type) {
        Answer answer = server.get("/plain/fail/bug", "Accept", accept);
        assertThat(answer.status() + " " + answer.type()).isEqualTo("500 " + type);
        assertThat(answer.headers("Vary")).contains("Accept");
        assertThat(answer.id()).matches("[0-9a-f]{16}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/html", "*/*"})
    void withoutConfigurationNothingOfAnExceptionReachesTheClient(String accept) {
        for (String path : List.of(
                "fail/bug",
                "fail/error",
                "fail/sql",
                "fail/unavailable",
                "fail/gone",
                "send/404",
                "send/500",
                "number?n=s3cret",
                "valid/service",
                "valid/form?quantity=s3cret",
                "late/10",
                "async/future/bug")) {
            Answer answer = server.get("/plain/" + path, "Accept", accept);
            assertThat(answer.status()).as(path).isGreaterThanOrEqualTo(400);
            assertThat(answer.body() + answer.response().headers())
                    .as(path)
                    .doesNotContain(
                            Failures.SECRET,
                            "Exception",
                            "AssertionError",
                            "java.lang",
                            "suite.",
                            "springframework",
                            "-77");
        }
    }

    @Test
    void aMessageStaysTextInAJsonTemplateAndAHeader() {
        Answer answer = server.get("/json/fail/bug?message=" + Server.encode(NASTY));
        assertThat(answer.json()).isEqualTo(Map.of("error", NASTY, "bare", NASTY, "status", 500));
        assertThat(answer.header("X-Evil")).isNull();
        assertThat(UriUtils.decode(answer.header("X-Reason"), "UTF-8")).isEqualTo(NASTY);
    }

    @Test
    void aMessageStaysTextInHtml() {
        String escaped = "&quot;q&quot; &#39;a&#39; \\ &lt;script&gt;x&lt;/script&gt;\r\nX-Evil: 1 {id} 订单 😀";
        assertThat(server.get("/html/fail/bug?message=" + Server.encode(NASTY)).body())
                .isEqualTo("<p title=\"" + escaped + "\">" + escaped + "</p>");
        assertThat(server.get("/plain/fail/reason?message=" + Server.encode(NASTY), "Accept", "text/html")
                        .body())
                .contains(escaped)
                .doesNotContain("<script");
    }

    @Test
    void anObjectBodyIsWrittenByTheApplicationsOwnJackson() {
        try (Server snake = Servers.start(List.of(), "--spring.jackson.property-naming-strategy=SNAKE_CASE")) {
            Answer answer = snake.get("/object/fail/bug");
            assertThat(answer.type()).isEqualTo("application/json");
            assertThat(answer.json()).isEqualTo(Map.of("error_id", answer.id(), "since_day", "2020-01-02"));
        }
    }

    @Test
    void anEnsureCallbackThatThrowsChangesNothing() {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/clumsy/ok");
            assertThat(answer.body()).isEqualTo("fine");
            assertThat(answer.audit()).containsExactly("after COMPLETED 201", "default COMPLETED 201");
            assertThat(logs.with("audit is down"))
                    .singleElement()
                    .matches(it -> it.getLevel().toString().equals("ERROR"));
        }
    }
}
