package suite;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;
import suite.app.Scripts;
import support.Answer;
import support.Server;

/** What Undertow leaves to the starter. The shared suite runs in this module too. */
class UndertowTest {
    private final Server server = Servers.shared();

    @Test
    void theSuiteRunsOnUndertowAndBoot3() {
        assertThat(server.context().getBean(ServletContext.class).getServerInfo())
                .startsWith("Undertow");
        assertThat(SpringBootVersion.getVersion()).startsWith("3.");
    }

    @Test
    void aDownloadThatBreaksAfterTheCommitIsAbortedAndLoggedOnce() throws IOException {
        String path = Scripts.inServlet("plain", (request, response) -> {
            response.setHeader("Content-Disposition", "attachment");
            try (OutputStream out = response.getOutputStream()) {
                out.write(new byte[] {'a', 'b'});
                out.flush();
                throw new IllegalStateException("The export broke");
            }
        });
        Transfer transfer = Transfer.of(server, path);
        transfer.isLoggedAs("ERROR", "aborted");
        assertThat(transfer.body()).isEqualTo("ab");
    }

    @Test
    void aTaskThatThrowsAfterTheCommitIsAborted() throws IOException {
        String path = Scripts.inServlet("plain", (request, response) -> {
            AsyncContext async = request.startAsync();
            async.setTimeout(0);
            async.start(() -> {
                try {
                    async.getResponse().getOutputStream().print("ab");
                    async.getResponse().flushBuffer();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                throw new IllegalStateException("The task broke");
            });
        });
        Transfer.of(server, path).isLoggedAs("ERROR", "aborted");
    }

    @Test
    void theAbandonedAnswersCharsetDoesNotLabelTheReply() {
        Answer answer = server.json(Scripts.inServlet("plain", (request, response) -> {
            response.setContentType("text/csv;charset=UTF-16");
            response.getWriter().print("abandoned");
            throw new IllegalStateException("The export broke");
        }));
        answer.problem(500);
        assertThat(answer.header("Content-Type")).isEqualTo("application/problem+json");
    }
}
