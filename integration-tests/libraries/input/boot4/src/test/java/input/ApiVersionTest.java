package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import support.Answer;
import support.Server;

/** Only Spring 7 has API versions. */
class ApiVersionTest {

    private static String line(Answer answer) {
        return Listed.line(Listed.only(answer), "in", "field", "code");
    }

    @Test
    void aRefusedVersionIsPlacedAndNotQuoted() {
        try (Server server = App.start(List.of(
                "--spring.mvc.apiversion.use.header=API-Version",
                "--spring.mvc.apiversion.use.query-parameter=v",
                "--spring.mvc.apiversion.supported=1"))) {
            assertThat(line(server.json("/search"))).isEqualTo("header API-Version required");
            assertThat(line(server.json("/search", "API-Version", Listed.SENT)))
                    .isEqualTo("header API-Version typeMismatch");
            assertThat(line(server.json("/search?v=9"))).isEqualTo("query v typeMismatch");
        }
    }
}
