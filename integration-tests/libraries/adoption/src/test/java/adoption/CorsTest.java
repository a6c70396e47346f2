package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;

/** CORS is set up only in MVC. */
class CorsTest {

    private final Server server = Servers.unconfigured();

    private static Map<String, List<String>> cors(Answer answer) {
        Map<String, List<String>> headers = new TreeMap<>();
        answer.response().headers().map().forEach((name, values) -> {
            if (name.toLowerCase(Locale.ROOT).startsWith("access-control-")) {
                headers.put(name.toLowerCase(Locale.ROOT), values);
            }
        });
        return headers;
    }

    private Answer send(String method, String path, String origin, String thrown) {
        return server.send(method, path, "{}", "Origin", origin, "X-Throw", thrown, "Content-Type", "application/json");
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /cors/ok, bug, 500",
        "GET, /cors/private, nothing, 401",
        "GET, /cors/denied, nothing, 403",
        "GET, /cors/orders, nothing, 405",
        "GET, /cors/nowhere, nothing, 404",
        "GET, /cors/bug, nothing, 500",
        "GET, /cors/later, nothing, 500"
    })
    void anAllowedOriginGetsWhatASuccessGetsAndAnotherGetsNothing(
            String method, String path, String thrown, int status) {
        Answer answer = send(method, path, Shop.FRIEND, thrown);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(cors(answer)).hasSize(3).isEqualTo(cors(send("GET", "/cors/ok", Shop.FRIEND, "nothing")));
        assertThat(answer.headers("Vary")).containsOnlyOnce("Origin");
        assertThat(cors(send(method, path, "https://stranger.example", thrown))).isEmpty();
    }

    /** A success is the measure: the same request, with no filter that throws. */
    @ParameterizedTest
    @CsvSource({
        "GET, /a/ok, https://friend.example, false",
        "GET, /cors/ok, null, false",
        "GET, /cors/ok, https://friend.example.evil.example, false",
        "GET, /open/ok, https://stranger.example, true",
        "POST, /a/partner, https://partner.example, true",
        "POST, /a/partner, https://friend.example, false",
        "POST, /cors/partner, https://partner.example, true",
        "POST, /cors/partner, https://friend.example, true",
        "POST, /open/partner, https://stranger.example, false",
        "DELETE, /cors/bug, https://friend.example, false"
    })
    void theHandlersMergedSettingsDecide(String method, String path, String origin, boolean allowed) {
        Answer failure = send(method, path, origin, "bug");
        assertThat(failure.status()).isEqualTo(500);
        Map<String, List<String>> expected = cors(send(method, path, origin, "nothing"));
        if (allowed) {
            expected.put("access-control-expose-headers", List.of("X-Error-Id"));
        }
        assertThat(cors(failure)).isEqualTo(expected);
        assertThat(cors(failure).containsKey("access-control-allow-origin")).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({"/a/partner, https://partner.example, true", "/open/partner, https://stranger.example, false"})
    void a415IsJudgedByItsHandlerToo(String path, String origin, boolean allowed) {
        Answer answer = server.send("POST", path, "x", "Origin", origin, "Content-Type", "text/csv");
        assertThat(answer.status()).isEqualTo(415);
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(allowed ? origin : null);
    }

    @Test
    void theLastResortIsReadableToo() {
        Answer answer = Servers.tuned().get("/cors/bug?send", "Origin", Shop.FRIEND, "X-Throw", "bug");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("500 Sorry, an error occurred.");
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo(Shop.FRIEND);
    }

    @Test
    void anotherServletGetsNothing() {
        Answer answer = send("GET", "/open/servlet/ok", Shop.FRIEND, "bug");
        assertThat(answer.status()).isEqualTo(500);
        assertThat(cors(answer)).isEmpty();
    }

    @Test
    void aCorsFilterThatWouldRefuseIsNotOverruled() {
        assertThat(send("GET", "/open/filtered", "https://stranger.example", "nothing")
                        .body())
                .isEqualTo("Invalid CORS request");
        assertThat(cors(send("GET", "/open/filtered", "https://stranger.example", "bug")))
                .isEmpty();
        assertThat(cors(send("GET", "/open/filtered", Shop.FRIEND, "bug")))
                .isEqualTo(Map.of(
                        "access-control-allow-origin",
                        List.of(Shop.FRIEND),
                        "access-control-expose-headers",
                        List.of("X-Error-Id")));
    }
}
