package cloud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;

class GatewayTest {

    @ParameterizedTest
    @ValueSource(ints = {200, 404, 500})
    void aWholeResponseIsPassedOnWhateverItsStatus(int status) {
        Answer answer = App.server().json("/on/gateway/" + status);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.json()).containsExactly(Map.entry("count", 3));
    }

    @ParameterizedTest
    @CsvSource({
        "cut-off, 502, UPSTREAM_UNREADABLE",
        "stalls, 504, UPSTREAM_TIMEOUT",
        "silent, 504, UPSTREAM_TIMEOUT",
        "down, 502, UPSTREAM_UNREACHABLE",
        "hangs-up, 502, UPSTREAM_UNREACHABLE"
    })
    void aBackendsFailureIsAGatewayError(String behaviour, int status, String code) {
        App.assertAnswered("/gateway/" + behaviour, status, code);
    }

    @Test
    void anIoFailureOfTheGatewaysOwnFilterStaysABug() {
        App.assertBug("/on/gateway/200?broken-filter=true");
    }
}
