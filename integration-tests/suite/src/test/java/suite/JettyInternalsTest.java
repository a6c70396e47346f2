package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import jakarta.servlet.ServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.test.util.ReflectionTestUtils;
import suite.app.Scripts;
import support.Wire;

/** Checks each thing in the starter's {@code JettyInternals} against Jetty itself, on a path that no shield covers. */
@EnabledIfSystemProperty(named = "combination", matches = ".*jetty")
class JettyInternalsTest {

    @Test
    void aWriteAfterCloseSaysClosed() throws IOException {
        assertThat(rootOf(thrownBy((request, response) -> {
                    response.getOutputStream().close();
                    response.getOutputStream().write(1);
                })))
                .hasMessage("Closed");
    }

    @Test
    void theWriterKeepsItsExceptionInAField() throws IOException {
        assertThat(rootOf(thrownBy((request, response) -> {
                    PrintWriter writer = response.getWriter();
                    writer.close();
                    writer.print("late");
                    throw (Throwable) ReflectionTestUtils.getField(writer, "_ioException");
                })))
                .hasMessage("Stream closed");
    }

    @Test
    void aWriteBeyondTheLengthMentionsContent() throws IOException {
        assertThat(rootOf(thrownBy((request, response) -> {
                    response.setContentLength(2);
                    response.flushBuffer();
                    response.getOutputStream().write(new byte[3]);
                })))
                .hasMessageContaining("content");
    }

    @Test
    void aReadThatTimesOutIsWrappedByHttpInput() throws IOException {
        Throwable thrown = thrownBy(
                (request, response) -> {
                    Object jettyResponse = response;
                    while (jettyResponse instanceof ServletResponseWrapper wrapper) {
                        jettyResponse = wrapper.getResponse();
                    }
                    Object servletChannel = ReflectionTestUtils.invokeMethod(jettyResponse, "getServletChannel");
                    ReflectionTestUtils.invokeMethod(servletChannel, "setIdleTimeout", 100L);
                    request.getInputStream().readAllBytes();
                },
                "Content-Length: 5");
        assertThat(thrown).hasCauseInstanceOf(TimeoutException.class);
        assertThat(Stream.of(thrown.getStackTrace()).limit(3))
                .anyMatch(frame -> frame.getClassName().endsWith(".HttpInput"));
    }

    private static Throwable rootOf(Throwable thrown) {
        return NestedExceptionUtils.getMostSpecificCause(thrown);
    }

    private static Throwable thrownBy(Scripts.Script script, String... headers) throws IOException {
        CompletableFuture<Throwable> thrown = new CompletableFuture<>();
        String path = Scripts.inFilter(
                "bare", (request, response) -> thrown.complete(catchThrowable(() -> script.run(request, response))));
        try (Wire wire = new Wire(Servers.shared())) {
            wire.send("POST " + path, "", headers);
            return thrown.orTimeout(20, TimeUnit.SECONDS).join();
        }
    }
}
