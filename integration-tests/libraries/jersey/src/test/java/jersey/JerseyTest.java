package jersey;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ClassUtils;
import support.Answer;
import support.Logs;
import support.Server;

class JerseyTest {

    private static final String RECEIPT = "{\"order_number\":7,\"paid_on\":\"2020-01-02\"}";

    private static final String JERSEYS_LOGGERS = "org.glassfish.jersey.";

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(Shop.class, List.of());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** Boot 4's own parser, which {@link Answer#problem} uses, does not know Jackson 2. */
    private static Map<String, Object> problem(Answer answer, int status) {
        assertThat(answer.status() + " " + answer.type()).isEqualTo(status + " application/problem+json");
        try {
            Map<String, Object> members = new ObjectMapper().readValue(answer.body(), new TypeReference<>() {});
            assertThat(members).containsEntry("status", status).containsEntry("id", answer.id());
            return members;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theStarterBringsNoMvc() {
        assertThat(ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", null))
                .isFalse();
    }

    @Test
    void theActuatorStaysOnJersey() {
        Answer health = server.json("/actuator/health");
        assertThat(health.status()).isEqualTo(200);
        assertThat(health.json()).containsEntry("status", "UP");

        Answer shields = server.json("/actuator/shields");
        assertThat(shields.status()).isEqualTo(200);
        assertThat(shields.body()).contains("/api/**", "NoSuchOrder");
    }

    @Test
    void aSuccessIsUntouchedAndEnsureRuns() {
        Answer answer = server.json("/api/receipt");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("200 " + RECEIPT);
        assertThat(answer.id()).isNull();
        assertThat(answer.audit()).containsExactly("default COMPLETED 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"resource", "jersey-filter", "servlet-filter"})
    void aRuleAnswers(String place) {
        Answer answer = server.get("/api/" + place + "/order");
        assertThat(problem(answer, 404))
                .containsEntry("code", "NO_ORDER")
                .containsEntry("detail", "There is no order <7>.");
        assertThat(answer.audit()).containsExactly("default COMPLETED 404");
    }

    @ParameterizedTest
    @ValueSource(strings = {"resource/bug", "jersey-filter/bug", "servlet-filter/bug", "export"})
    void aBugIsHiddenFromTheClientAndLoggedOnce(String path) {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/plain/" + path, "Accept", "application/json, */*;q=0.1");
            assertThat(problem(answer, 500)).containsOnlyKeys("type", "title", "status", "instance", "id");
            assertThat(answer.audit()).containsExactly("default RESCUED 500 IllegalStateException");
            assertThat(logs.only(answer))
                    .asString()
                    .startsWith("[ERROR]")
                    .contains("outcome=rescued", "IllegalStateException: " + Shop.SECRET);
            // Jersey warns of an unmapped exception with or without us. The container has nothing to add.
            assertThat(logs.noise()).allMatch(line -> line.startsWith(JERSEYS_LOGGERS));
        }
    }

    @Test
    void aClientThatTakesAnythingGetsText() {
        Answer answer = server.get("/plain/resource/bug", "Accept", "*/*");
        assertThat(answer.status() + " " + answer.type()).isEqualTo("500 text/plain");
        assertThat(answer.body()).isEqualTo("Sorry, an error occurred.");
    }

    @Test
    void aBrowserGetsTheBuiltInPage() {
        Answer answer = server.get("/plain/resource/bug", "Accept", "text/html");
        assertThat(answer.status() + " " + answer.type()).isEqualTo("500 text/html");
        assertThat(answer.body())
                .contains("<h1>Internal Server Error</h1>", answer.id())
                .doesNotContain(Shop.SECRET);
    }

    @Test
    void jerseysOwnErrorsGetTheShieldsFormat() {
        Answer missing = server.json("/plain/nothing");
        assertThat(problem(missing, 404)).containsEntry("title", "Not Found");
        assertThat(missing.audit()).singleElement().asString().startsWith("default RESCUED 404");

        problem(server.json("/plain/resource/conflict"), 409);

        Answer wrongMethod = server.send("DELETE", "/api/receipt", null);
        assertThat(problem(wrongMethod, 405)).containsEntry("code", "WRONG_METHOD");
        assertThat(wrongMethod.header("Allow")).contains("GET");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mapped", "entity"})
    void whatTheApplicationAnswersItselfIsLeftAlone(String kind) {
        Answer answer = server.get("/plain/resource/" + kind);
        assertThat(answer.status() + " " + answer.body()).isEqualTo("409 own " + kind);
        assertThat(answer.audit()).containsExactly("default COMPLETED 409");
    }

    @Test
    void jsonComesFromTheApplicationsOwnMapper() {
        assertThat(server.json("/object/resource/bug").body()).isEqualTo(RECEIPT);
        assertThat(server.json("/member/resource/bug").body()).contains("\"receipt\":" + RECEIPT);
    }

    @Test
    void anAsyncResourcesExceptionIsAPlain500BecauseJerseyKeepsIt() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/api/async/order");
            problem(answer, 500);
            assertThat(logs.only(answer)).asString().startsWith("[ERROR]");
        }
    }
}
