package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import suite.app.Scripts;
import support.Answer;
import support.Server;

/** An error status without a body. */
class EmptyErrorsTest {
    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(strings = {"status", "flush", "close"})
    void aFilters401IsAFailure(String how) {
        Answer answer = server.json(Scripts.inFilter("wrap", (request, response) -> {
            response.setHeader("WWW-Authenticate", "Bearer");
            response.setStatus(401);
            if (how.equals("flush")) {
                response.flushBuffer();
            } else if (how.equals("close")) {
                response.getWriter().close();
            }
        }));
        answer.problem(401);
        assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @Test
    void aFiltersOwnBodyAndItsOtherStatusesAreLeftAlone() {
        assertThat(server.json(Scripts.inFilter("wrap", (request, response) -> {
                            response.setStatus(403);
                            response.flushBuffer();
                            response.getWriter().print("own");
                        }))
                        .body())
                .isEqualTo("own");
        assertThat(server.json(Scripts.inFilter("wrap", (request, response) -> response.setStatus(429)))
                        .body())
                .isEmpty();
    }

    @Test
    void aHandlersOrAServletsIsNot() {
        for (String path : List.of(
                "/plain/empty/401",
                "/api/empty/404",
                Scripts.inServlet("deep", (request, response) -> response.setStatus(403)))) {
            Answer answer = server.json(path);
            assertThat(answer.status()).isGreaterThan(400);
            assertThat(answer.body() + answer.id()).isEqualTo("null");
        }
    }

    @Test
    void catchEmptyErrorsTakesAnyWithItsHeaders() {
        for (int status : List.of(404, 409, 503)) {
            Answer answer = server.json("/empty/empty/" + status);
            answer.problem(status);
            assertThat(answer.header("X-Own") + answer.header("Location")).isEqualTo("yes/other");
        }
        server.json(Scripts.inServlet("empty", (request, response) -> {
                    AsyncContext async = request.startAsync();
                    async.start(() -> {
                        ((HttpServletResponse) async.getResponse()).setStatus(404);
                        async.complete();
                    });
                }))
                .problem(404);
        assertThat(server.json("/empty/status/404").body()).isEqualTo("own");
        assertThat(server.json("/empty/empty/204").id()).isNull();
    }
}
