package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** The build runs these with {@code -Xmx256m}. */
class EnormousTest {

    private static List<Map<String, Object>> errors(Server server, String path, String json) {
        for (String accept : List.of("*/*", "text/html", "application/xml", "application/json")) {
            Answer answer = server.send("POST", path, json, "Content-Type", "application/json", "Accept", accept);
            assertThat(answer.status()).isEqualTo(400);
            assertThat(answer.response().body().length).as(accept).isLessThan(40_000);
        }
        return Listed.of(server.post(path, json), 400);
    }

    @Test
    void nestingAHundredThousandDeep() {
        for (Server server : App.SERVERS) {
            for (String json : List.of(
                    "{\"any_value\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}",
                    "{\"next_order\":".repeat(100_000) + "{}" + "}".repeat(100_000))) {
                assertThat(errors(server, "/order", json).get(0))
                        .containsEntry("code", "malformed")
                        .containsEntry("message", "is nested too deeply");
            }
        }
    }

    @Test
    void aPointerThatWouldBeTooLongEndsAtAValueAroundThePlace() {
        String json = "{\"next_order\":".repeat(450) + "{\"ref\": []}" + "}".repeat(450);
        Map<String, Object> error = errors(App.SERVER, "/order", json).get(0);
        assertThat((String) error.get("field")).hasSize(1024).endsWith("…");
        assertThat((String) error.get("pointer")).hasSizeBetween(4000, 4096).endsWith("/next_order");
    }

    @Test
    void aNameOfFortyFiveThousandCharacters() {
        String name = "n".repeat(45_000);
        String cut = "n".repeat(255) + "…";
        for (Server server : App.SERVERS) {
            assertThat(errors(server, "/order", "{\"" + name + "\": 1}").get(0)).containsEntry("field", cut);
            assertThat(errors(server, "/map", "{\"" + name + "\": {\"unit_price\": 0}}")
                            .get(0))
                    .containsEntry("field", "[" + cut + "].unit_price");
        }
    }

    @Test
    void whatIsPastTheParsersOwnLimits() {
        for (Server server : App.SERVERS) {
            for (String json :
                    List.of("{\"" + "n".repeat(60_000) + "\": 1}", "{\"total_count\": " + "1".repeat(2_000) + "}")) {
                assertThat(Listed.line(errors(server, "/order", json).get(0), "code", "message"))
                        .isEqualTo("malformed is too large");
            }
        }
    }

    @Test
    void tenThousandBadElements() {
        String invalid = "[" + String.join(",", Collections.nCopies(10_000, "{\"unit_price\": 0}")) + "]";
        assertThat(errors(App.SERVER, "/order", "{\"line_items\": " + invalid + "}"))
                .hasSize(100);
        assertThat(App.SERVER.post("/list", invalid).problem(400)).containsEntry("errorsOmitted", 9_900);
        assertThat(errors(App.SERVER, "/list", invalid.replace("0", "[]"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"€", "<", "\\u0001", "😀"})
    void manyLongKeysListFewerErrors(String character) {
        String json = IntStream.range(0, 100)
                .mapToObj(i -> "\"" + i + character.repeat(300) + "\": {\"unit_price\": 0}")
                .collect(Collectors.joining(",", "{", "}"));
        int listed = errors(App.SERVER, "/map", json).size();
        assertThat(App.SERVER.post("/map", json).json()).containsEntry("errorsOmitted", 100 - listed);
    }
}
