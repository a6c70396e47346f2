package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Server;

/** What looks like bad input, and is the application's own. */
class NotTheCallersTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"/calls-backend", "/reads-backend", "/proxied/service", "/proxied/itself", "/proxied/result"})
    void aBackendsReplyAServicesViolationAndABadResultAre500(String path) {
        assertThat(App.SERVER.json(path).problem(500)).doesNotContainKey("errors");
    }

    @Test
    void aTypeThatNoMapperCanMakeIs500() {
        for (Server server : App.SERVERS) {
            assertThat(server.post("/order", "{\"made\": {\"undefined\": {}}}").problem(500))
                    .doesNotContainKey("errors");
        }
    }

    /** With Boot's own mapper, but for a name around each document. */
    @Test
    void soItIsWhereSpringAdaptsViolations() {
        try (Server server = App.start(List.of(
                "--spring.validation.method.adapt-constraint-violations=true",
                "--spring.jackson.deserialization.unwrap-root-value=true"))) {
            assertThat(Listed.line(Listed.only(server.json("/proxied/search?per_page=101")), "in", "field", "code"))
                    .isEqualTo("query per_page Max");
            for (String path : List.of("/proxied/service", "/proxied/itself", "/proxied/result")) {
                assertThat(server.json(path).problem(500)).doesNotContainKey("errors");
            }
            for (String price : List.of("0", "[]")) {
                assertThat(Listed.of(server.post("/item", "{\"Item\": {\"unitPrice\": " + price + "}}"), 400)
                                .get(0))
                        .containsEntry("pointer", "#/Item/unitPrice");
            }
        }
    }
}
