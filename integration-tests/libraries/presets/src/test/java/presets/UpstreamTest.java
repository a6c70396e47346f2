package presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;

class UpstreamTest {

    /** RestClient on each request factory, RestTemplate, and WebClient. */
    static List<String> clients() {
        return List.of("jdk", "apache", "jetty", "reactor", "simple", "template", "web", "web-blocking");
    }

    private static void assertAnswered(String client, String behaviour, int status, String code) {
        App.assertAnswered("/upstream/" + client + "/" + behaviour, status, code);
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aGoodAnswerGetsThrough(String client) {
        assertThat(App.server()
                        .json("/with-presets/upstream/" + client + "/200")
                        .json())
                .containsEntry("count", 3);
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aSilentBackendIsATimeout(String client) {
        assertAnswered(client, "silent", 504, "UPSTREAM_TIMEOUT");
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aBodyThatStallsIsATimeout(String client) {
        assertAnswered(client, "stalls", 504, "UPSTREAM_TIMEOUT");
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aBackendThatIsDownIsUnreachable(String client) {
        assertAnswered(client, "down", 502, "UPSTREAM_UNREACHABLE");
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aBrokenConnectionIsABadGateway(String client) {
        for (String behaviour : List.of("hangs-up", "cut-off")) {
            assertThat(App.server()
                            .json("/with-presets/upstream/" + client + "/" + behaviour)
                            .problem(502)
                            .get("code"))
                    .isIn("UPSTREAM_UNREACHABLE", "UPSTREAM_UNREADABLE");
        }
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aBackendsStatusIsNeverPassedOn(String client) {
        for (String status : List.of("403", "404", "500")) {
            assertAnswered(client, status, 502, "UPSTREAM_ERROR");
        }
    }

    @ParameterizedTest
    @MethodSource("clients")
    void aBadBodyIsUnreadableAndNotTheCallersFault(String client) {
        for (String behaviour : List.of("bad-json", "wrong-type", "html")) {
            assertAnswered(client, behaviour, 502, "UPSTREAM_UNREADABLE");
        }
    }

    @Test
    void aBackends401DoesNotChallengeOurCaller() {
        Answer answer = App.server().json("/with-presets/upstream/jdk/401");
        assertThat(answer.problem(502))
                .containsEntry("detail", "A service that this one depends on answered with an error.");
        assertThat(answer.header("WWW-Authenticate")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"unwritable-rest", "unwritable-web"})
    void aRequestThatCannotBeWrittenIsOurOwnBug(String route) {
        App.assertBug("/with-presets/upstream/" + route);
    }
}
