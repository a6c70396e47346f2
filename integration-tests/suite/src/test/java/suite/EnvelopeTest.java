package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Logs;
import support.Server;

/** What a client receives from a shield that has an envelope. */
class EnvelopeTest {

    private static final String BAD_SIGN_UP = "{\"email\":\"\",\"pass_word\":\"hunter2\"}";
    private static final String TOO_SHORT = "size must be between 12 and 2147483647";

    private static Server server;

    @BeforeAll
    static void start() {
        server =
                Server.start(EnvelopeApp.class, List.of(), "--spring.config.name=envelope", "--logging.level.root=off");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Answer signUp(String style) {
        return server.post("/" + style + "/sign-up", BAD_SIGN_UP, "Accept-Language", "en");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /a/business | en | 40401 | No seat \\"1A\\"
            /a/business | fr | 40401 | La place 1A est introuvable
            /a/bug      | en | 500   | Internal Server Error
            /a/filter   | en | 500   | Internal Server Error
            /a/sign-up  | en | 405   | Method 'GET' is not supported.
            /a/private  | en | 40100 | Unauthorized
            /a/private  | fr | 40100 | Connectez-vous
            """)
    void everyKindOfFailureIsSentInTheEnvelopeWith200(String path, String language, int code, String message) {
        Answer answer = server.get(path, "Accept", "*/*", "Accept-Language", language);

        assertThat(answer.body()).isEqualTo("{\"code\": %d, \"msg\": \"%s\", \"data\": null}", code, message);
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.type()).isEqualTo("application/json");
        assertThat(answer.id()).isNotEmpty();
        assertThat(answer.header("Cache-Control")).contains("no-store");
    }

    @Test
    void soAreBadInputAndAnUnknownPath() {
        assertThat(signUp("a").body()).isEqualTo("{\"code\": 400, \"msg\": \"must not be blank\", \"data\": null}");
        assertThat(server.json("/a/nothing").json()).containsEntry("code", 404).containsOnlyKeys("code", "msg", "data");
    }

    @Test
    void theLogKeepsTheRealStatus() {
        try (Logs logs = new Logs()) {
            ILoggingEvent line = logs.only(server.json("/a/bug"));

            assertThat(line.getLevel()).isEqualTo(Level.ERROR);
            assertThat(line.getFormattedMessage()).contains("status=500", "sent=200");
        }
    }

    @Test
    void aPageAndARedirectKeepTheirStatus() {
        Answer page = server.get("/a/business", "Accept", "text/html");

        assertThat(page.status()).isEqualTo(404);
        assertThat(page.type()).isEqualTo("text/html");
        assertThat(server.json("/a/redirect").status()).isEqualTo(303);
    }

    @Test
    void aRulesOwnBodyAndSendStatusWin() {
        Answer answer = server.json("/a/own-body");

        assertThat(answer.body()).isEqualTo("not an envelope");
        assertThat(answer.status()).isEqualTo(202);
    }

    @Test
    void anotherShieldDoesNotInheritIt() {
        assertThat(server.json("/other/bug").problem(500)).doesNotContainKey("msg");
    }

    @Test
    void messagesByFieldGoWithRealStatuses() {
        Answer answer = signUp("b");

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json())
                .isEqualTo(Map.of(
                        "errors", Map.of("email", List.of("must not be blank"), "pass_word", List.of(TOO_SHORT))));
        assertThat(server.json("/b/private").status()).isEqualTo(401);
        assertThat(server.json("/b/private").body()).isEqualTo("{\"errors\": {}}");
    }

    @Test
    void aJavaEnvelopeRunsLastAndWritesInputErrorsAsAProblemDoes() {
        Answer answer = signUp("c");

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.type()).isEqualTo("application/json");
        assertThat(answer.json())
                .containsEntry("code", "E400")
                .containsEntry(
                        "violations",
                        List.of(
                                Map.of("property_path", "email", "text", "must not be blank"),
                                Map.of("property_path", "pass_word", "text", TOO_SHORT)))
                .containsEntry("errors", signUp("other").problem(400).get("errors"));
        assertThat(server.json("/c/filter").json())
                .isEqualTo(Map.of("code", "E500", "violations", List.of(), "errors", List.of()));
    }

    @Test
    void aRuleThatShowsValidationErrorsDoesNotShowTheRejectedPassword() {
        Answer body = signUp("shown");
        List<Answer> answers = List.of(
                body,
                server.json("/shown/service", "Accept-Language", "en"),
                server.json("/shown/parameter?password=hunter2", "Accept-Language", "en"));

        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.problem(400).get("shown").toString()).contains("code=Size", "message=" + TOO_SHORT);
            assertThat(answer.body() + answer.response().headers()).doesNotContain("hunter2");
        });
        assertThat(body.header("X-Shown")).contains("must");
        assertThat(body.json().get("shown")).asInstanceOf(LIST).containsExactlyInAnyOrderElementsOf((List<?>)
                body.json().get("errors"));
    }
}
