package cloud;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeignTest {

    @Test
    void aGoodAnswerGetsThrough() {
        assertThat(App.server().json("/on/feign/json/200").json()).containsEntry("count", 3);
    }

    @ParameterizedTest
    @CsvSource({
        "json/silent, 504, UPSTREAM_TIMEOUT",
        "json/stalls, 504, UPSTREAM_TIMEOUT",
        "text/stalls, 504, UPSTREAM_TIMEOUT",
        "json/down, 502, UPSTREAM_UNREACHABLE",
        "json/hangs-up, 502, UPSTREAM_UNREACHABLE",
        "json/cut-off, 502, UPSTREAM_UNREADABLE",
        "json/bad-json, 502, UPSTREAM_UNREADABLE",
        "json/wrong-type, 502, UPSTREAM_UNREADABLE",
        "json/html, 502, UPSTREAM_UNREADABLE",
        "json/401, 502, UPSTREAM_ERROR",
        "json/404, 502, UPSTREAM_ERROR",
        "json/500, 502, UPSTREAM_ERROR",
        "json/busy, 502, UPSTREAM_ERROR"
    })
    void aBackendsFailureIsAGatewayError(String call, int status, String code) {
        App.assertAnswered("/feign/" + call, status, code);
    }

    @Test
    void aBackends401DoesNotChallengeTheCaller() {
        assertThat(App.server().json("/on/feign/json/401").header("WWW-Authenticate"))
                .isNull();
    }

    @Test
    void aRequestThatCannotBeWrittenIsTheApplicationsBug() {
        App.assertBug("/on/feign/unwritable/200");
    }
}
