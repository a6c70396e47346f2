package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import suite.app.Failures;
import suite.app.ScriptController;
import suite.app.Scripts;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** A failure never looks like success, and the log says what the client got. */
class TrueOutcomesTest {
    private final Server server = Servers.shared();

    private static RuntimeException bug() {
        return Failures.raise("bug", null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/plain/download/bug",
                "/deep/download/bug",
                "/plain/late/100000",
                "/plain/async/stream/bug?rows=3",
                "/plain/async/events/bug?rows=3",
                "timeout",
                "short"
            })
    void anAbortResetsAnHttp2StreamAndSparesItsConnection(String what) throws Exception {
        String path = what.startsWith("/")
                ? what
                : Scripts.inServlet("plain", (request, response) -> {
                    if (what.equals("short")) {
                        response.setContentLength(100);
                    }
                    response.getOutputStream().print("row");
                    response.flushBuffer();
                    if (what.equals("short")) {
                        throw bug();
                    }
                    request.startAsync().setTimeout(50);
                });
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
        HttpRequest fine =
                HttpRequest.newBuilder(URI.create(server.url("/plain/ok"))).build();
        assertThat(client.send(fine, HttpResponse.BodyHandlers.ofString()).version())
                .isEqualTo(HttpClient.Version.HTTP_2);
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            HttpRequest broken = HttpRequest.newBuilder(URI.create(server.url(path)))
                    .header("X-Probe", probe)
                    .build();
            assertThatThrownBy(() -> client.send(broken, HttpResponse.BodyHandlers.ofString()))
                    .hasMessageContaining("RST_STREAM");
            assertThat(Server.audit(probe)).doesNotHaveDuplicates().allMatch(it -> it.contains(" ABORTED 200 "));
            assertThat(logs.ours()).singleElement().asString().contains("outcome=aborted");
            assertThat(client.send(fine, HttpResponse.BodyHandlers.ofString()).body())
                    .isEqualTo("fine");
            assertThat(logs.noise()).isEmpty();
        }
    }

    @Test
    void aWarsErrorPageFilterCannotUndoAnAbort() throws IOException {
        Transfer.of(server, "/plain/download/bug", "X-War: yes").isLoggedAs("ERROR", "aborted");
    }

    @ParameterizedTest
    @CsvSource({
        "plain, stream, 0",
        "plain, stream, 5000",
        "plain, writer, 0",
        "plain, writer, 5000",
        "inside, stream, 3",
        "deep, writer, 3",
        "plain, zip, 3"
    })
    void tryWithResourcesCannotFinishABrokenDownload(String zone, String how, int rows) throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet(zone, (request, response) -> {
            response.setHeader("Content-Disposition", "Attachment; filename=a.csv");
            try (Writer out = switch (how) {
                case "writer" -> response.getWriter();
                case "zip" ->
                    new java.io.OutputStreamWriter(
                            new java.util.zip.GZIPOutputStream(response.getOutputStream()), StandardCharsets.UTF_8);
                default -> new java.io.OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8);
            }) {
                out.write("1,widget,9.99\n".repeat(rows));
                throw Failures.raise("error", null);
            }
        }));
        transfer.isLoggedAs("ERROR", transfer.status() == 200 ? "aborted" : "rescued");
        assertThat(transfer.status() == 200 || !transfer.body().contains("widget"))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "deep", "bare"})
    void aWholeDownloadHasItsLengthAsWithoutShields(String zone) {
        Answer answer = server.get(Scripts.inServlet(zone, (request, response) -> {
            response.setHeader("Content-Disposition", "attachment");
            try (PrintWriter out = response.getWriter()) {
                out.print("row");
            }
            response.setHeader("X-Late", "yes");
        }));
        assertThat(answer.body()
                        + answer.header("Content-Length")
                        + answer.header("X-Late")
                        + answer.header("X-Frame-Options"))
                .isEqualTo("row3nullDENY");
    }

    @Test
    void anyOtherResponseClosesAtOnce() {
        Latch received = new Latch();
        assertThat(server.get(Scripts.inServlet("plain", (request, response) -> {
                            response.getWriter().append("early").close();
                            received.pass();
                        }))
                        .body())
                .isEqualTo("early");
        received.open();
    }

    @Test
    void aTimeoutFinishesADownloadThatWasClosed() throws IOException {
        String raw = Scripts.inServlet("deep", (request, response) -> {
            request.startAsync().setTimeout(50);
            response.setHeader("Content-Disposition", "attachment");
            response.getWriter().append("x").close();
        });
        for (String path : List.of(raw, "/plain/async/closed")) {
            Transfer transfer = Transfer.of(server, path);
            assertThat(transfer.status() + transfer.body() + transfer.whole() + transfer.lines())
                    .isEqualTo("200xtrue[]");
        }
    }

    @Test
    void aRedirectThatWasSentStands() throws IOException {
        Transfer transfer = Transfer.of(server, "/deep/ok", "X-Redirect: yes", "X-Throw: bug");
        assertThat(transfer.status()).isEqualTo(302);
        transfer.isLoggedAs("ERROR", "too_late");
    }

    @ParameterizedTest
    @ValueSource(strings = {"length", "close"})
    void aResponseThatWasCompleteStands(String how) throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            response.setHeader("Cache-Control", "max-age=86400");
            if (how.equals("length")) {
                response.setContentLength(5);
            }
            response.getOutputStream().print("hello");
            if (how.equals("close")) {
                response.getOutputStream().close();
            }
            throw bug();
        }));
        assertThat(transfer.status() + transfer.body()).isEqualTo("200hello");
        transfer.isLoggedAs("ERROR", "too_late");
    }

    @Test
    void aResponseThatIsShortOfItsLengthIsAborted() throws IOException {
        Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
                    response.setContentLength(10);
                    response.getOutputStream().print("hello");
                    response.flushBuffer();
                    throw bug();
                }))
                .isLoggedAs("ERROR", "aborted");
    }

    @Test
    void aFailureAfterAForwardIsAnswered() throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            request.getRequestDispatcher(
                            Scripts.inServlet("plain", (in, out) -> out.setHeader("Content-Disposition", "attachment")))
                    .forward(request, response);
            throw bug();
        }));
        assertThat(transfer.status()).isEqualTo(500);
        transfer.isLoggedAs("ERROR", "rescued");
    }

    /** Tomcat's own line cannot be prevented without hiding the exception from the filters of the forward. */
    @Test
    void aMappedExceptionThatCrossesAForwardGetsItsReplyAndOnTomcatALineOfTomcats() throws IOException {
        Transfer transfer =
                Transfer.of(server, ScriptController.path("api", (request, response) -> "forward:/api/fail/order"));
        assertThat(transfer.status()).isEqualTo(404);
        assertThat(transfer.lines()).singleElement().asString().contains("status=404 outcome=rescued");
        assertThat(transfer.noise())
                .hasSize(Server.COMBINATION.endsWith("tomcat") ? 1 : 0)
                .allMatch(line -> line.contains("Servlet.service()"));
    }

    @Test
    void anExceptionThatMvcResolvesWithinAForwardGetsOnlyTheShieldsLine() throws IOException {
        String target = ScriptController.path("api", (request, response) -> {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        });
        Transfer transfer =
                Transfer.of(server, ScriptController.path("api", (request, response) -> "forward:" + target));
        assertThat(transfer.status() + transfer.body()).startsWith("404").contains("YOURS");
        assertThat(transfer.lines()).hasSize(1);
        assertThat(transfer.noise()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"euro", "too-long", "after-close"})
    void aWriteThatTheContainerRefusesIsNotAClientThatLeft(String what) throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inFilter("wrap", (request, response) -> {
            ServletOutputStream out = response.getOutputStream();
            switch (what) {
                case "euro" -> out.println("12 €");
                case "too-long" -> {
                    response.setContentLength(10);
                    out.print("12345");
                    out.flush();
                    out.print("1234567890");
                }
                default -> {
                    out.close();
                    out.print("late");
                }
            }
            throw new IOException("the application's own");
        }));
        assertThat(transfer.lines())
                .singleElement()
                .asString()
                .startsWith("[ERROR]")
                .doesNotContain("client_gone");
        assertThat(transfer.status()).isEqualTo(what.equals("euro") ? 500 : 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain/read", "/deep/echo"})
    void aMalformedChunkIs400(String path) throws IOException {
        try (Logs logs = new Logs();
                Wire wire = new Wire(server)) {
            String probe = UUID.randomUUID().toString();
            wire.send(
                    "POST " + path,
                    "1\r\n{\r\nzz\r\n",
                    "Transfer-Encoding: chunked",
                    "Content-Type: application/json",
                    "Accept: application/json",
                    "X-Probe: " + probe);
            Wire.Received got = wire.receive();
            assertThat(got.status() + got.headers().get("Content-Type") + got.whole())
                    .isEqualTo("400application/problem+jsontrue");
            Server.audit(probe);
            assertThat(logs.ours()).singleElement().asString().contains("status=400 outcome=rescued");
        }
    }

    @Test
    void aClientThatLeftAWriterIsNoSuccess() throws IOException {
        String probe = UUID.randomUUID().toString();
        try (Wire wire = new Wire(server)) {
            wire.send(
                    "GET "
                            + Scripts.inServlet("api", (request, response) -> {
                                for (int i = 0;
                                        i < 100_000 && !response.getWriter().checkError();
                                        i++) {
                                    response.getWriter().print("row\n".repeat(1_000));
                                }
                            }),
                    "",
                    "X-Probe: " + probe);
            assertThat(wire.line()).contains("200");
        }
        assertThat(Server.audit(probe)).hasSize(2).allMatch(it -> it.contains(" CLIENT_GONE "));
    }

    @Test
    void theExceptionThatAnApplicationSetsAtItsTimeoutStands() {
        server.json("/api/async/own-timeout").problem(502);
    }

    @Test
    void aDownloadThatIsClosedOnlyByItsTimeoutIsAborted() throws IOException {
        Transfer.of(server, "/plain/async/closed-late").isLoggedAs("ERROR", "aborted");
    }

    @Test
    void aWholeDownloadStandsThoughWhatItsControllerReturnsCannotBeWritten() throws IOException {
        Transfer transfer = Transfer.of(server, "/deep/sheet");
        assertThat(transfer.status() + transfer.body()).isEqualTo("2001,widget,9.99\n");
        transfer.isLoggedAs("ERROR", "too_late");
    }

    @Test
    void anErrorThatIsSentAtATimeoutIsTheOneFailure() throws IOException {
        Transfer transfer = Transfer.of(server, "/plain/async/sends-at-timeout");
        assertThat(transfer.status()).isEqualTo(504);
        transfer.isLoggedAs("ERROR", "rescued");
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.0", "HTTP/1.1"})
    void whereTheBodyEndsWithTheConnectionTheLogSaysWhetherTheClientCouldTell(String protocol) throws IOException {
        try (Logs logs = new Logs();
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            String probe = UUID.randomUUID().toString();
            socket.getOutputStream()
                    .write(("GET /plain/download/bug " + protocol + "\r\nHost: a\r\nConnection: close\r\nX-Probe: "
                                    + probe + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            boolean seen;
            try {
                String all = new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
                seen = all.contains("chunked") && !all.endsWith("0\r\n\r\n");
            } catch (SocketException reset) {
                seen = true;
            }
            Server.audit(probe);
            assertThat(seen || (protocol.equals("HTTP/1.0") && Server.COMBINATION.endsWith("tomcat")))
                    .isTrue();
            assertThat(logs.ours()).singleElement().asString().contains(seen ? "outcome=aborted" : "outcome=too_late");
        }
    }

    @Test
    void anUploadThatStallsIs408() throws IOException {
        try (Server impatient = Servers.start(
                        List.of(),
                        "--server.tomcat.connection-timeout=1s",
                        "--server.jetty.connection-idle-timeout=1s");
                Wire wire = new Wire(impatient)) {
            wire.send("POST /plain/read", "{", "Content-Length: 10", "Accept: application/json");
            Wire.Received got = wire.receive();
            assertThat(got.status() + got.headers().get("Content-Type")).isEqualTo("408application/problem+json");
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "combination",
            matches = ".*tomcat",
            disabledReason = "Jetty tells only that listener")
    void aNonBlockingWritersExceptionIsLogged() throws IOException {
        Transfer transfer = Transfer.of(server, Scripts.inServlet("plain", (request, response) -> {
            request.startAsync();
            response.getOutputStream().setWriteListener(new WriteListener() {
                @Override
                public void onWritePossible() throws IOException {
                    throw new IOException("No such file");
                }

                @Override
                public void onError(Throwable thrown) {}
            });
        }));
        assertThat(transfer.lines())
                .singleElement()
                .asString()
                .startsWith("[ERROR]")
                .contains("status=" + transfer.status() + " outcome=passed_on");
        assertThat(transfer.audit()).containsExactly("default PASSED_ON 500 IOException");
    }
}
