package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import support.Answer;
import support.Logs;
import support.Server;

/** With {@code spring.mvc.problemdetails.enabled}, and an advice on each side of the stock one. */
class ProblemDetailsTest {

    private static Server server;

    @Order(-1)
    @RestControllerAdvice
    static class Earlier {
        @ExceptionHandler(TypeMismatchException.class)
        ResponseEntity<String> mismatch() {
            return ResponseEntity.status(418).body("earlier");
        }
    }

    @RestControllerAdvice
    static class Later {
        @ExceptionHandler(Exception.class)
        ResponseEntity<String> anything() {
            return ResponseEntity.status(500).body("later");
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(Shop.class, List.of(Earlier.class, Later.class), "--spring.profiles.active=details");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void whatTheStockAdviceTookHasAnIdErrorsAndRules() {
        try (Logs logs = new Logs()) {
            server.get("/a/nowhere").problem(404);
            Answer wrongMethod = server.get("/a/orders");
            assertThat(wrongMethod.problem(405)).containsEntry("code", "WRONG_METHOD");
            assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
            assertThat(server.post("/a/orders", "{\"name\":\"too long\"}").problem(400))
                    .containsKey("errors");
            server.post("/a/orders", "{").problem(400);
            assertThat(server.get("/a/status/409?why=Sold").problem(409)).containsEntry("detail", "Sold");
            assertThat(logs.noise()).noneMatch(line -> line.startsWith("org.springframework"));
        }
    }

    @Test
    void a5xxIsAProblemTooAndHidesItsMessage() {
        server.get("/a/ok", "X-Throw", "bug").problem(500);
        assertThat(server.get("/a/status/503?why=s3cret").problem(503).toString())
                .doesNotContain("s3cret");
    }

    @Test
    void theApplicationsAdvicesKeepWhatTheyHad() {
        assertThat(server.get("/a/status/many").body()).isEqualTo("earlier");
        assertThat(server.get("/a/bug").body()).isEqualTo("later");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unshielded", "unclaimed"})
    void whereNoShieldAnswersTheStockAdviceStillDoes(String area) {
        Answer answer = server.json("/" + area + "/orders");
        assertThat(answer.status() + " " + answer.type() + " " + answer.header("Allow"))
                .isEqualTo("405 application/problem+json POST");
        assertThat(answer.json())
                .containsEntry("detail", "Method 'GET' is not supported.")
                .doesNotContainKey("id");
        assertThat(server.json("/" + area + "/status/409").json()).containsEntry("detail", "General");
    }

    @Test
    void aResourceServers401ThatNoShieldTakesGoesOutAsItWas() {
        Answer answer = server.json("/unclaimed/private");
        assertThat(answer.status() + answer.body()).isEqualTo("401");
        assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
    }
}
