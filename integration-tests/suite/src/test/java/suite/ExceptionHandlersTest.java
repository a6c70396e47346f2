package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

/** An application with a {@code @ControllerAdvice} and {@code spring.mvc.problemdetails.enabled}. */
class ExceptionHandlersTest {

    private static Server server;

    @BeforeAll
    static void start() {
        server = Servers.withProfile("advice");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void handlersGoFirstAndTheirAnswerIsNoFailure() {
        Answer answer = server.json("/api/fail/bug");
        assertThat(answer.body()).isEqualTo("{\"advice\":\"broad\"}");
        assertThat(answer.audit()).containsExactly("api COMPLETED 418", "default COMPLETED 418");
    }

    @ParameterizedTest
    @CsvSource({"/plain/fail/bug, /fail/", "/plain/async/future/bug, /async/"})
    void whatAHandlerAnswersHasAnIdALineMetersAndAnEntryInTheEndpoint(String path, String route) {
        try (Logs logs = new Logs()) {
            assertThat(logs.only(server.json(path)).getFormattedMessage()).contains("status=418 outcome=handled");
        }
        await().untilAsserted(() -> assertThat(
                        server.get("/actuator/prometheus").body().lines())
                .filteredOn(
                        line -> line.contains("exception=\"IllegalStateException\"") && line.contains("status=\"418\""))
                .anyMatch(line -> line.startsWith("robustness_failures_total") && line.contains("outcome=\"handled\""))
                .anyMatch(line -> line.startsWith("http_server_requests") && line.contains(route)));
        assertThat(JsonPath.<List<String>>read(
                        server.get("/actuator/shields").body(),
                        "$.handled[?(@.handler=='suite.app.Advice#broad' && @.status==418 && @.hits>0)].exception"))
                .containsExactly("java.lang.IllegalStateException");
    }

    @Test
    void theStatusThatAHandlerSendsBeatsARuleForTheException() {
        assertThat(server.json("/api/fail/order").problem(402)).containsEntry("code", "YOURS");
    }

    @Test
    void theReasonOnAHandlerIsShown() {
        assertThat(server.json("/plain/fail/eof").problem(409)).containsEntry("detail", "Already taken");
    }

    @Test
    void whatSpringsStockAdviceWouldAnswerIsTheShields() {
        assertThat(server.json("/plain/echo").problem(405)).containsKey("id");
        server.get("/plain/fail/b").problem(500);
    }

    @Test
    void aFiltersExceptionReachesHandlersOnlyWhereAShieldOffersIt() {
        server.json("/plain/ok", "X-Throw", "bug").problem(500);
        try (Logs logs = new Logs()) {
            Answer offered = server.json("/offered/ok", "X-Throw", "bug");
            assertThat(offered.body()).isEqualTo("{\"advice\":\"broad\"}");
            assertThat(offered.header("X-Frame-Options")).isEqualTo("DENY");
            assertThat(offered.audit())
                    .containsExactly("api RESCUED 418 IllegalStateException", "default COMPLETED 418");
            assertThat(logs.only(offered).getFormattedMessage()).contains("status=418");
        }
    }

    @Test
    void rulesGoBeforeTheOfferAndTheCatchAllAfterIt() {
        server.json("/offered/ok", "X-Throw", "error").problem(409);
        assertThat(server.json("/offered/ok", "X-Throw", "b").problem(500)).containsKey("id");
    }

    @Test
    void anOfferedHandlerMayAnswerWithAViewOrWithSendError() {
        Answer page = server.get("/offered/ok", "X-Throw", "a");
        assertThat(page.status() + page.body()).startsWith("410<p>missing: advice");
        Answer sent = server.json("/offered/ok", "X-Throw", "order");
        sent.problem(402);
        assertThat(sent.audit()).containsExactly("api RESCUED 402 NoSuchOrder", "default COMPLETED 402");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain/download/bug", "/plain/late/100000", "/plain/async/stream/bug?rows=3"})
    void noHandlerAppendsToACommittedResponse(String path) throws IOException {
        Wire.Received received = Wire.get(server, path);
        assertThat(received.whole()).isFalse();
        assertThat(received.body()).doesNotContain("advice");
    }
}
