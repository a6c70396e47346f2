package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import suite.app.Failures;
import suite.app.Scripts;
import support.Answer;
import support.Server;

/** Nothing of the answer that a reply replaces is sent, and the headers that are kept go out as they were set. */
class AbandonedAnswerTest {
    private final Server server = Servers.shared();

    @Test
    void aFileThatWasHandedToTheContainerIsNotSent(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("secret"), "s3cret".repeat(20_000));
        Answer answer = server.get(Scripts.inServlet("plain", (request, response) -> {
            request.setAttribute("org.apache.tomcat.sendfile.filename", file.toString());
            request.setAttribute("org.apache.tomcat.sendfile.start", 0L);
            request.setAttribute("org.apache.tomcat.sendfile.end", Files.size(file));
            throw Failures.raise("bug", null);
        }));
        assertThat(answer.body()).isEqualTo("Sorry, an error occurred.");
    }

    @Test
    void itsTrailersAreNotSent() {
        AtomicBoolean asked = new AtomicBoolean();
        Answer answer = server.json(Scripts.inServlet("plain", (request, response) -> {
            response.setTrailerFields(() -> Map.of("Checksum", String.valueOf(asked.getAndSet(true))));
            throw Failures.raise("bug", null);
        }));
        answer.problem(500);
        answer.audit();
        assertThat(asked).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/plain/htmx/bug", "/plain/htmx/gone", "/secure/plain/htmx/denied"})
    void whatAHandlerToldHtmxIsDroppedWithIt(String path) {
        Answer answer = server.json(path);
        assertThat(answer.id()).isNotNull();
        assertThat(answer.header("HX-Redirect")).isNull();
    }

    @Test
    void whatAnEntryPointToldHtmxIsKept() {
        assertThat(server.json(Scripts.inServlet("deep", (request, response) -> {
                            response.setHeader("HX-Redirect", "/login");
                            response.sendError(401);
                        }))
                        .header("HX-Redirect"))
                .isEqualTo("/login");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "inside"})
    void keptHeadersHaveTheirSizeOrderAndRepeats(String zone) {
        String challenge = "Bearer realm=\"" + "r".repeat(300) + "\"";
        Answer answer = server.json(Scripts.inServlet(zone, (request, response) -> {
            response.addHeader("Set-Cookie", "a=" + "a".repeat(3_100));
            List.of("b", "a", "b").forEach(value -> response.addHeader("X-List", value));
            response.addHeader("Set-Cookie", "b=" + "b".repeat(3_100));
            List.of(challenge, "Basic", challenge).forEach(value -> response.addHeader("WWW-Authenticate", value));
            response.sendError(401);
        }));
        answer.problem(401);
        assertThat(answer.headers("WWW-Authenticate")).containsExactly(challenge, "Basic", challenge);
        assertThat(answer.headers("X-List")).containsExactly("b", "a", "b");
        assertThat(answer.headers("Set-Cookie")).containsExactly("a=" + "a".repeat(3_100), "b=" + "b".repeat(3_100));
    }
}
