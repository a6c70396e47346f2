package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ProblemDetail;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import suite.app.Failures;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** Failures that bring their own status: MVC's, the container's and {@code sendError}. */
class DeclaredErrorsTest {

    private final Server server = Servers.shared();

    @Test
    void aControllerAndAFilterGetTheSameAnswer() {
        for (String kind :
                List.of("order", "wrapped-order", "conflict", "gone", "throttled", "unavailable", "sql", "error")) {
            Answer controller = server.json("/api/fail/" + kind);
            Answer filter = server.json("/api/fail/" + kind, "X-Throw", kind);
            Map<String, Object> expected = controller.problem(filter.status());
            assertThat(filter.json())
                    .as(kind)
                    .usingRecursiveComparison()
                    .ignoringFields("id", "traceId")
                    .isEqualTo(expected);
            assertThat(filter.header("Retry-After")).isEqualTo(controller.header("Retry-After"));
        }
    }

    @Test
    void aRuleFillsTheProblem() {
        assertThat(server.get("/api/fail/order?message=No+order+42").problem(404))
                .containsEntry("type", "about:blank")
                .containsEntry("title", "Not Found")
                .containsEntry("detail", "No order 42")
                .containsEntry("instance", "/api/fail/order")
                .containsEntry("code", "NO_ORDER")
                .containsEntry("order", 42)
                .containsEntry("links", List.of("/orders", "/orders/42"));
        assertThat(server.get("/api/fail/sql").problem(503)).containsEntry("detail", "Try again shortly.");
    }

    @Test
    void aBroadRuleLeavesADeclaredStatusAlone() {
        server.get("/api/fail/bug").problem(502);
        assertThat(server.get("/api/nothing/here").problem(404)).containsEntry("code", "YOURS");
        assertThat(server.get("/api/fail/gone").problem(410)).containsEntry("detail", "Withdrawn");
        assertThat(server.get("/api/fail/conflict").problem(409)).containsEntry("detail", "Sold out");
    }

    @Test
    void anErrorResponseKeepsItsHeadersAndProperties() {
        Answer answer = server.json("/plain/fail/throttled");
        assertThat(answer.problem(429)).containsEntry("limit", 10);
        assertThat(answer.header("Retry-After")).isEqualTo("30");
    }

    @Test
    void mvcsOwnErrorsAreAnsweredAndLoggedOnce() {
        try (Logs logs = new Logs()) {
            Answer wrongMethod = server.json("/api/echo");
            assertThat(wrongMethod.problem(405)).containsEntry("code", "WRONG_METHOD");
            assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
            assertThat(logs.only(wrongMethod).getFormattedMessage()).contains("HttpRequestMethodNotSupportedException");

            server.json("/plain/nothing/here").problem(404);
            server.json("/plain/number").problem(400);
            assertThat(server.json("/plain/number?n=x").problem(400)).doesNotContainKey("detail");
            assertThat(server.post("/plain/echo", "{\"a\":").problem(400)).doesNotContainKey("detail");

            Answer wrongType =
                    server.send("POST", "/plain/echo", "x", "Content-Type", "text/plain", "Accept", "application/json");
            wrongType.problem(415);
            assertThat(wrongType.header("Accept")).isEqualTo("application/json");

            Answer unacceptable =
                    server.send("POST", "/plain/echo", "{}", "Content-Type", "application/json", "Accept", "image/png");
            assertThat(unacceptable.status() + " " + unacceptable.type()).isEqualTo("406 text/plain");
            assertThat(logs.noise()).isEmpty();
        }
    }

    private Answer upload(String body) {
        return server.send(
                "POST",
                "/plain/upload",
                body,
                "Content-Type",
                "multipart/form-data; boundary=b",
                "Accept",
                "application/json");
    }

    @Test
    void anOversizedUploadIs413AndABrokenOne400() {
        String part = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"f\"\r\n\r\n";
        upload(part + "x".repeat(2048) + "\r\n--b--\r\n").problem(413);
        upload(part + "x").problem(400);
    }

    @Test
    void aMalformedFormBodyFromBootsOwnFilterIs400() {
        server.send(
                        "PUT",
                        "/plain/ok",
                        "a=%zz",
                        "Content-Type",
                        "application/x-www-form-urlencoded",
                        "Accept",
                        "application/json")
                .problem(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/plain/number?n=%zz", "/plain/number?n=%", "/plain/ok;a=%zz", "/api/ok;a=%zz", "/plain/%zz"})
    void aBadPercentEscapeIs400(String path) throws IOException {
        Wire.Received answer = Wire.get(server, path);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.whole()).isTrue();
    }

    @Test
    void sendErrorLooksCommittedFromInsideAndIsAnsweredInTheShieldsFormat() {
        Answer answer = server.json("/plain/send/404");
        assertThat(answer.problem(404)).doesNotContainKey("detail");
        assertThat(answer.header("X-Late")).isNull();
        assertThat(answer.header("Content-Range")).isNull();
        assertThat(answer.header("Retry-After")).isEqualTo("7");
        assertThat(answer.audit()).containsExactly("inside true 404 refused", "default RESCUED 404 SentError");
        assertThat(server.get("/plain/send/416").header("Content-Range")).isEqualTo("bytes */10");
    }

    @Test
    void sendErrorIsAFailureOnlyToTheShieldThatAnswersIt() {
        assertThat(server.get("/api/send/503").audit())
                .containsExactly("inside true 503 refused", "api COMPLETED 503", "default RESCUED 503 SentError");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/ok", "/api/nothing/here", "/plain/number", "/secure/ok", "/secure/inside/admin"})
    void aFilterThatSendsAnErrorAndGoesOnKeepsItsStatus(String path) {
        assertThat(server.json(path, "X-Deny", "yes").problem(401)).doesNotContainKey("detail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain", "/api", "/deep"})
    void theReasonOnAMethodIsShownAndAnotherMessageIsNot(String zone) {
        assertThat(server.json(zone + "/retired").problem(410)).containsEntry("detail", "Use v2");
        assertThat(server.json(zone + "/no-reason").problem(410)).doesNotContainKey("detail");
    }

    @Test
    void anExceptionAfterSendErrorWins() {
        assertThat(server.json("/plain/send-then-fail").problem(500)).containsKey("id");
    }

    @Test
    void aResponseThatOnlySetsAStatusIsLeftAlone() {
        for (int status : List.of(404, 503)) {
            Answer answer = server.get("/api/status/" + status);
            assertThat(answer.status() + answer.body() + answer.id()).isEqualTo(status + "ownnull");
        }
    }

    @Test
    void withoutCatchSentErrorsTheyAreLeftToBoot() {
        try (Server lenient = Servers.withProfile("leave-sent-errors")) {
            Answer left = lenient.json("/plain/echo");
            assertThat(left.json()).containsEntry("status", 405).containsEntry("error", "Method Not Allowed");
            assertThat(left.header("Allow")).isEqualTo("POST");
            assertThat(left.id()).isNull();
            assertThat(left.audit()).containsExactly("default COMPLETED 405");
            lenient.json("/api/echo").problem(405);
            lenient.json("/plain/fail/bug").problem(500);
        }
    }

    @Test
    void pathsAndMethodsLimitAShield() {
        assertThat(server.send("POST", "/methods/fail/bug", "").status()).isEqualTo(409);
        assertThat(server.send("POST", "/%6dethods/fail/bug", "").status()).isEqualTo(409);
        assertThat(server.send("POST", "/methods/fail/error", "").status()).isEqualTo(500);
        assertThat(server.send("POST", "/methodsx/fail/bug", "").status()).isEqualTo(500);
        assertThat(server.get("/methods/fail/bug").status()).isEqualTo(500);
    }

    @Test
    void springsRestClientReadsTheProblem() {
        ProblemDetail problem = catchProblem(() -> RestClient.create()
                .get()
                .uri(server.url("/api/fail/order"))
                .retrieve()
                .toBodilessEntity());
        assertThat(problem.getStatus()).isEqualTo(404);
        assertThat(problem.getDetail()).isEqualTo(Failures.SECRET);
        assertThat(problem.getInstance()).hasPath("/api/fail/order");
        assertThat(problem.getProperties()).containsEntry("code", "NO_ORDER").containsKey("id");
    }

    private static ProblemDetail catchProblem(Runnable call) {
        return ((RestClientResponseException) catchThrowable(call::run)).getResponseBodyAs(ProblemDetail.class);
    }
}
