package advised;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import support.Answer;
import support.Logs;
import support.Server;

/** What adding the dependency does to an application whose advice answers everything. */
class HandledExceptionsTest {

    private final Server server = Shops.withStarter();

    private record Request(
            String method, String path, String body, String token, int status, String level, String exception) {
        Request(String path, int status, String level, String exception) {
            this("GET", path, null, "ann", status, level, exception);
        }

        Answer sendTo(Server server) {
            return server.send(
                    method,
                    path,
                    body,
                    "Accept",
                    "application/json",
                    "Content-Type",
                    "application/json",
                    "X-Token",
                    token);
        }
    }

    private static List<Request> handled() {
        return List.of(
                new Request("/a/fail/missing", 404, "DEBUG", "Refused"),
                new Request("/a/fail/soft", 200, "DEBUG", "Refused"),
                new Request("/a/fail/down", 503, "WARN", "Refused"),
                new Request("/a/fail/bug", 200, "WARN", "IllegalStateException"),
                new Request("/a/fail/error", 200, "WARN", "AssertionError"),
                new Request("/a/fail/local", 409, "DEBUG", "Local"),
                new Request("/a/fail/denied", 403, "DEBUG", "AccessDeniedException"),
                new Request("/a/fail/reset", 422, "DEBUG", "Odd"),
                new Request("/a/fail/empty", 404, "DEBUG", "Odd"),
                new Request("/a/fail/view", 410, "DEBUG", "Odd"),
                new Request("/a/fail/redirect", 302, "DEBUG", "Odd"),
                new Request("/a/callable/missing", 404, "DEBUG", "Refused"),
                new Request("/a/callable/view", 410, "DEBUG", "Odd"),
                new Request("/a/future/bug", 200, "WARN", "IllegalStateException"),
                new Request("/a/timeout", 503, "WARN", "AsyncRequestTimeoutException"),
                // It declares 404, so the catch-all handler's 200 hides no bug.
                new Request("/a/nowhere", 200, "DEBUG", "NoResourceFoundException"),
                new Request("POST", "/a/books", "{}", "ann", 400, "DEBUG", "MethodArgumentNotValidException"),
                new Request("POST", "/a/books", "{", "ann", 400, "DEBUG", "HttpMessageNotReadableException"),
                new Request("GET", "/a/ok", null, "expired", 401, "DEBUG", "Refused"),
                new Request("/rest/shelves/7", 404, "DEBUG", "ResourceNotFoundException"),
                new Request("POST", "/rest/shelves", "{", "ann", 400, "DEBUG", "HttpMessageNotReadableException"));
    }

    private static Map<String, List<String>> headersOf(Answer answer) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(answer.response().headers().map());
        headers.remove("Date");
        return headers;
    }

    @Test
    void whatAHandlerWritesIsTheSameAsWithoutTheStarterButForTheId() {
        try (Server without = Shops.start("--robustness.enabled=false");
                Logs logs = new Logs()) {
            for (Request request : handled()) {
                Answer expected = request.sendTo(without);
                Answer actual = request.sendTo(server);
                Map<String, List<String>> headers = headersOf(actual);
                assertThat(headers.remove("X-Error-Id")).as("%s", request).hasSize(1);
                assertThat(headers).as("%s", request).isEqualTo(headersOf(expected));
                assertThat(actual.status()).as("%s", request).isEqualTo(expected.status());
                assertThat(actual.response().body())
                        .as("%s", request)
                        .isEqualTo(expected.response().body());
                actual.audit();
            }
            assertThat(logs.ours()).hasSameSizeAs(handled());
        }
    }

    @ParameterizedTest
    @MethodSource("handled")
    void aHandledFailureGetsAnIdALineAndACountButIsNotReported(Request request) {
        String[] tags = {"outcome", "handled", "exception", request.exception, "status", "" + request.status};
        long all = Shops.failures(server);
        long tagged = Shops.failures(server, tags);
        try (Logs logs = new Logs()) {
            Answer answer = request.sendTo(server);
            ILoggingEvent line = logs.only(answer);
            assertThat(answer.status()).isEqualTo(request.status);
            assertThat(line.getLevel()).hasToString(request.level);
            assertThat(line.getThrowableProxy()).isNull();
            assertThat(line.getFormattedMessage())
                    .contains("shield=default", "status=" + request.status + " outcome=handled", request.exception);
            assertThat(answer.audit())
                    .endsWith("default COMPLETED " + request.status)
                    .noneMatch(it -> it.startsWith("reported"));
        }
        assertThat(Shops.failures(server)).isEqualTo(all + 1);
        assertThat(Shops.failures(server, tags)).isEqualTo(tagged + 1);
    }

    /** A client that does not accept what the specific handler produces gets the broad one, so its 200 hides a bug. */
    @ParameterizedTest
    @CsvSource({"text/html, Try again, DEBUG", "application/json, 50000, WARN"})
    void theHandlerIsJudgedAsMvcChoseIt(String accept, String body, String level) {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/a/fail/picky", "Accept", accept);
            assertThat(answer.body()).contains(body);
            assertThat(logs.only(answer).getLevel()).hasToString(level);
        }
    }

    @Test
    void theIdIsInTheMdcOnlyWhileTheHandlerRuns() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/a/fail/bug");
            assertThat(answer.audit()).contains("mdc " + answer.id());
            assertThat(logs.only(answer).getMDCPropertyMap()).doesNotContainKey("failure.id");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/a/fail/send, 410",
        "/a/fail/rethrow, 500",
        "/a/fail/break, 500",
        "/a/fail/broken-view, 500",
        "/a/callable/send, 410",
        "/a/callable/rethrow, 500",
        "/empty/fail/empty, 404"
    })
    void aHandlerThatDoesNotAnswerLeavesOneIdOneLineAndOneCountToTheShield(String path, int status) {
        long before = Shops.failures(server);
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path);
            answer.problem(status);
            assertThat(answer.audit()).contains("mdc " + answer.id());
            assertThat(logs.ours()).containsExactly(logs.only(answer));
            assertThat(logs.only(answer).getFormattedMessage()).contains("status=" + status + " outcome=rescued");
        }
        assertThat(Shops.failures(server)).isEqualTo(before + 1);
    }

    @Test
    void aDenialThatIsRethrownToSecuritysLoginRedirectIsNoFailure() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/a/fail/denied?rethrow&entry=login");
            assertThat(answer.audit()).containsOnly("denied", "default COMPLETED 302");
            assertThat(answer.id()).isNull();
            assertThat(logs.ours()).isEmpty();
        }
    }

    @Test
    void aHandlersOwnIdHeaderIsKept() {
        assertThat(server.json("/a/fail/own-id").headers("X-Error-Id")).containsExactly("mine");
    }

    @ParameterizedTest
    @CsvSource({"/a/fail/missing, ann", "/a/fail/rethrow, ann", "/a/ok, bug", "/offer/ok, bug", "/offer/private, none"})
    void anAllowedOriginMayReadTheId(String path, String token) {
        Answer answer = server.json(path, "Origin", Bookshop.FRIEND, "X-Token", token);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(Bookshop.FRIEND);
        assertThat(answer.header("Access-Control-Expose-Headers")).isEqualTo("X-Total, X-Error-Id");
        assertThat(server.json(path, "X-Token", token).header("Access-Control-Expose-Headers"))
                .isNull();
    }

    @Test
    void aSuccessGetsNothing() {
        Answer answer = server.json("/a/ok", "Origin", Bookshop.FRIEND);
        assertThat(answer.id()).isNull();
        assertThat(answer.header("Access-Control-Expose-Headers")).isEqualTo("X-Total");
    }

    @Test
    void ignoreLeavesHandledFailuresAloneAndRulesFirstStillWorks() {
        try (Server ignoring = Server.start(
                        Bookshop.class, List.of(Shops.Shields.class), "--robustness.handled-exceptions=ignore");
                Logs logs = new Logs()) {
            Answer answer = ignoring.json("/a/fail/bug");
            assertThat(answer.audit()).containsExactly("mdc null", "default COMPLETED 200");
            assertThat(answer.id()).isNull();
            assertThat(logs.ours()).isEmpty();
            assertThat(Shops.failures(ignoring)).isZero();
            assertThat(ignoring.json("/first/fail/missing").problem(404)).containsEntry("code", "BY_RULE");
        }
    }
}
