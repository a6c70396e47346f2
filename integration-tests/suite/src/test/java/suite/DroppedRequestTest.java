package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.springframework.test.util.ReflectionTestUtils.getField;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import support.Logs;
import support.Server;
import support.Wire;

/** A client leaves while the thread that started async is still on its way out of Tomcat, as happens under overload. */
@EnabledIfSystemProperty(named = "combination", matches = ".*tomcat.*")
class DroppedRequestTest {

    private static Server server;

    static class Lingering {

        /** Tomcat looks for the error once. Hiding it gives what happens if the write fails just after that look. */
        @Bean
        FilterRegistrationBean<Filter> untilTheWriteFails() {
            FilterRegistrationBean<Filter> outermost = new FilterRegistrationBean<>((request, response, chain) -> {
                chain.doFilter(request, response);
                await().pollInSameThread()
                        .pollInterval(Duration.ofMillis(5))
                        .until(() -> request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null);
                if (Boolean.parseBoolean(((HttpServletRequest) request).getHeader("X-Hide"))) {
                    Object coyote = invokeMethod(getField(request, "request"), "getCoyoteRequest");
                    Map<?, ?> attributes = invokeMethod(coyote, "getAttributes");
                    attributes.remove(RequestDispatcher.ERROR_EXCEPTION);
                }
            });
            outermost.setDispatcherTypes(DispatcherType.REQUEST);
            outermost.setOrder(Integer.MIN_VALUE);
            return outermost;
        }

        /** Else the task's first write could race Security for the headers. */
        @Bean
        Filter committing() {
            return (request, response, chain) -> {
                response.flushBuffer();
                chain.doFilter(request, response);
            };
        }
    }

    @BeforeAll
    static void start() {
        server = Servers.start(List.of(Lingering.class));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "async/stream/ok?rows=1000000, false",
        "async/stream/ok?rows=1000000, true",
        "raw/print, false",
        "raw/print, true"
    })
    void ensureRunsOnceWithTheRequestStillReadable(String path, boolean hide) throws IOException {
        try (Logs logs = new Logs()) {
            String probe = UUID.randomUUID().toString();
            try (Wire wire = new Wire(server)) {
                wire.send("GET /api/" + path, "", "X-Probe: " + probe, "X-Hide: " + hide);
                assertThat(wire.line()).contains("200");
            }
            assertThat(Server.audit(probe))
                    .satisfiesExactly(
                            inner -> assertThat(inner).startsWith("api CLIENT_GONE "),
                            outer -> assertThat(outer).startsWith("default CLIENT_GONE "));
            assertThat(logs.ours())
                    .singleElement()
                    .asString()
                    .startsWith("[DEBUG]")
                    .contains("outcome=client_gone");
        }
    }
}
