package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** Shields among the rest of an application: caching filters, dispatches and other servlets. */
class NeighboursTest {

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(strings = {"/etag-outside", "/etag-inside", "/cache-outside", "/cache-inside"})
    void aCachingFilterMaySitOnEitherSide(String zone) {
        Map<String, Integer> failures = new HashMap<>(
                Map.of("/abandon", 500, "/fail/conflict", 409, "/nothing/here", 404, "/late/100000", 500));
        if (zone.startsWith("/etag")) {
            failures.putAll(
                    Map.of("/async/future/bug", 500, "/async/stream/bug", 500, "/forward?to=/plain/fail/gone", 410));
            assertThat(server.get(zone + "/ok").header("ETag")).isNotNull();
        }
        failures.forEach((path, status) -> {
            Answer answer = server.json(zone + path);
            answer.problem(status);
            assertThat(answer.header("ETag")).isNull();
            assertThat(answer.header("X-Shield")).isEqualTo(zone.endsWith("outside") ? "cached" : null);
        });
    }

    @Test
    void aCachingFilterOutsideSeesTheReply() {
        assertThat(server.get("/cache-outside/fail/bug").audit()).contains("cached Sorry, an error occurred.");
    }

    @Test
    void aForwardFailsUnderTheShieldsOfTheOriginalRequest() {
        Answer thrown = server.json("/api/forward?to=/plain/fail/order");
        assertThat(thrown.problem(404)).containsEntry("code", "NO_ORDER").containsEntry("instance", "/api/forward");
        assertThat(thrown.audit()).containsExactly("api RESCUED 404 NoSuchOrder", "default COMPLETED 404");
        assertThat(server.json("/plain/forward?to=/api/fail/order").audit())
                .containsExactly("default RESCUED 500 NoSuchOrder");
        assertThat(server.get("/api/forward?to=/plain/ok").audit())
                .containsExactly("api COMPLETED 201", "default COMPLETED 201");
    }

    @ParameterizedTest
    @CsvSource({"/api, /plain/nothing/here, 404", "/plain, /raw/send, 404", "/deep, /plain/fail/gone, 410"})
    void sendErrorInAForwardIsAnswered(String zone, String target, int status) {
        Answer answer = server.json(zone + "/forward?to=" + target);
        assertThat(answer.problem(status)).containsEntry("instance", zone + "/forward");
        assertThat(answer.audit()).doesNotHaveDuplicates().noneMatch(it -> it.contains("ABORTED"));
    }

    @Test
    void anIncludesExceptionFailsThePageAndItsSendErrorIsIgnored() {
        server.json("/api/include?to=/plain/fail/order").problem(404);
        Answer ignored = server.get("/api/include?to=/raw/send");
        assertThat(ignored.status() + " " + ignored.body()).isEqualTo("200 before after");
    }

    @Test
    void aServletThatIsNotMvcIsShieldedToo() {
        assertThat(server.get("/api/raw/fail").problem(404)).containsEntry("code", "NO_ORDER");
        server.json("/raw/send").problem(404);
    }
}
