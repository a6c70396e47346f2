package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import com.jayway.jsonpath.JsonPath;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import suite.app.Failures;
import support.Answer;
import support.Logs;
import support.Server;
import support.Wire;

class ObservabilityTest {

    private static final Map<String, MutableSpan> SPANS = new ConcurrentHashMap<>();

    private static Server server;

    @BeforeAll
    static void start() {
        server = Servers.start(
                List.of(Spans.class, Errors.class),
                "--robustness.log.repeat-trace-after=1h",
                "--robustness.log.levels.4xx=info",
                "--robustness.log.levels.410=off");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static class Spans extends SpanHandler {
        @Override
        public boolean end(TraceContext context, MutableSpan span, Cause cause) {
            if (span.kind() == brave.Span.Kind.SERVER
                    && span.error() != null
                    && !(span.error() instanceof Failures.A2)) {
                SPANS.put(span.traceId(), span);
            }
            return true;
        }
    }

    /** Counts what a tracer is told, by the error id. */
    @RestController
    static class Errors implements ObservationHandler<ServerRequestObservationContext> {

        static final Map<String, Integer> AT_THE_END = new ConcurrentHashMap<>();

        @GetMapping("/plain/inconvertible")
        String inconvertible() {
            throw new ConversionNotSupportedException("a value", Thread.class, null);
        }

        @Override
        public boolean supportsContext(Observation.Context context) {
            return context instanceof ServerRequestObservationContext;
        }

        @Override
        public void onError(ServerRequestObservationContext context) {
            context.put(Errors.class, context.getOrDefault(Errors.class, 0) + 1);
        }

        @Override
        public void onStop(ServerRequestObservationContext context) {
            KeyValue id = context.getHighCardinalityKeyValue("failure.id");
            if (id != null) {
                AT_THE_END.put(id.getValue(), context.getOrDefault(Errors.class, 0));
            }
        }
    }

    private static String fingerprint(ILoggingEvent line) {
        return line.getFormattedMessage().replaceAll(".* fingerprint=(\\w+) .*", "$1");
    }

    private static void awaitMetric(String name, String... tags) {
        await().untilAsserted(() -> assertThat(
                        server.get("/actuator/prometheus").body().lines().filter(it -> it.startsWith(name + "{")))
                .filteredOn(line -> line.contains(tags[2]))
                .anyMatch(line -> Stream.of(tags).allMatch(line::contains)));
    }

    @Test
    void aStormWritesOneTraceAndADifferentBugGetsItsOwn() throws Exception {
        int storm = 1_000;
        ExecutorService clients = Executors.newFixedThreadPool(4);
        try (Logs logs = new Logs()) {
            List<Future<Wire.Received>> answers = IntStream.range(0, storm)
                    .mapToObj(i -> clients.submit(() -> Wire.get(server, "/plain/fail/a2?message=" + i)))
                    .toList();
            List<String> ids = new ArrayList<>();
            Answer other = null;
            for (Future<Wire.Received> answer : answers) {
                ids.add(answer.get().headers().get("X-Error-Id"));
                other = ids.size() == storm / 2 ? server.get("/plain/fail/other-bug") : other;
            }
            await().until(() -> logs.with("Failures$A2").size() == storm);
            List<ILoggingEvent> traces = logs.with("Failures$A2").stream()
                    .filter(it -> it.getThrowableProxy() != null)
                    .toList();
            assertThat(traces).hasSize(1);
            assertThat(ids).doesNotHaveDuplicates();
            assertThat(logs.with(ids.get(storm - 7)))
                    .singleElement()
                    .extracting(ObservabilityTest::fingerprint)
                    .isEqualTo(fingerprint(traces.get(0)));
            assertThat(logs.only(other).getThrowableProxy().getClassName())
                    .isEqualTo(IllegalStateException.class.getName());
        } finally {
            clients.shutdownNow();
        }
    }

    @Test
    void aFailureThatCrossesThreeShieldsIsLoggedAndCountedOnce() {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/deep/fail/a");
            assertThat(logs.only(answer).getFormattedMessage())
                    .matches(
                            "Request failed: id=" + answer.id()
                                    + " fingerprint=\\w{12} traceId=\\w{32} shield=deep-outer method=GET path=/deep/fail/a status=500 outcome=rescued exception=suite.app.Failures\\$A: s3cret");
            assertThat(logs.ours()).hasSize(1);
            assertThat(server.get("/actuator/prometheus")
                            .body()
                            .lines()
                            .filter(it -> it.startsWith("robustness_") && it.contains("exception=\"A\"")))
                    .containsExactly(
                            "robustness_failures_total{exception=\"A\",outcome=\"rescued\",shield=\"deep-outer\",status=\"500\"} 1.0");
        }
    }

    @Test
    void levelsGoByRuleThenStatusThenClass() {
        try (Logs logs = new Logs()) {
            assertThat(logs.only(server.get("/api/fail/sql"))).asString().startsWith("[WARN]");
            assertThat(logs.only(server.get("/api/fail/order"))).asString().startsWith("[INFO]");
            Answer silent = server.get("/api/fail/gone");
            silent.audit();
            assertThat(logs.with(silent.id())).isEmpty();
        }
    }

    @Test
    void aMessageCannotForgeALineAndNoQueryIsLogged() {
        try (Logs logs = new Logs()) {
            ILoggingEvent line = logs.only(
                    server.get("/plain/fail/b?token=hush&message=" + Server.encode("x\r\nERROR forged\u2028y")));
            String all = line.getFormattedMessage() + "\n" + ThrowableProxyUtil.asString(line.getThrowableProxy());
            assertThat(all)
                    .contains("x\\r\\nERROR forged\\u2028y", "at suite.app.Failures.make")
                    .doesNotContain("hush", "token");
            assertThat(all.lines()).noneMatch(it -> it.startsWith("ERROR forged"));
        }
    }

    @ParameterizedTest
    @CsvSource({"ecs, $.failure.%s", "logstash, $['failure.%s']"})
    void structuredLogsHaveFieldsOfTheirOwn(String format, String path) {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/plain/fail/error");
            LoggerContext context = new LoggerContext();
            context.putObject(Environment.class.getName(), server.context().getEnvironment());
            StructuredLogEncoder encoder = new StructuredLogEncoder();
            encoder.setContext(context);
            encoder.setFormat(format);
            encoder.start();
            String json = new String(encoder.encode(logs.only(answer)), StandardCharsets.UTF_8);
            assertThat(Stream.of("id", "fingerprint", "shield", "status")
                            .map(it -> JsonPath.<Object>read(json, path.formatted(it))))
                    .containsExactly(answer.id(), fingerprint(logs.only(answer)), "default", 500);
        }
    }

    @Test
    void httpServerRequestsHasTheStatusSentAndTheException() throws IOException {
        server.get("/api/fail/order");
        awaitMetric("http_server_requests_seconds_count", "exception=\"NoSuchOrder\"", "status=\"404\"", "/fail/");
        server.get("/api/async/callable/order");
        awaitMetric("http_server_requests_seconds_count", "exception=\"NoSuchOrder\"", "status=\"404\"", "/callable/");
        Wire.get(server, "/plain/download/order");
        awaitMetric("http_server_requests_seconds_count", "exception=\"NoSuchOrder\"", "status=\"200\"", "/download/");
        Wire.get(server, "/plain/async/stream/order?rows=1");
        awaitMetric("http_server_requests_seconds_count", "exception=\"NoSuchOrder\"", "status=\"200\"", "/stream/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/plain/fail/bug",
                "/inside/fail/bug",
                "/plain/async/future/bug",
                "/plain/async/timeout",
                "/raw/task"
            })
    void theTraceIdLeadsFromTheBodyToTheLineAndTheMarkedSpan(String path) {
        assumeFalse(
                path.endsWith("timeout") && Server.COMBINATION.startsWith("boot3"),
                "Spring 6 ends the span at a timeout, before the request is answered");
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path);
            String traceId = (String) answer.json().get("traceId");
            assertThat(logs.only(answer).getFormattedMessage()).contains("traceId=" + traceId);
            await().until(() -> SPANS.containsKey(traceId));
            assertThat(SPANS.get(traceId).error()).isNotNull();
            assertThat(SPANS.get(traceId).tags())
                    .containsEntry("status", String.valueOf(answer.status()))
                    .containsEntry(
                            "exception", SPANS.get(traceId).error().getClass().getSimpleName());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/plain/fail/bug", "/plain/fail/unavailable", "/plain/inconvertible", "/plain/async/future/bug"})
    void aTracerIsToldOfAFaultOnce(String path) {
        String id = server.get(path).id();
        await().until(() -> Errors.AT_THE_END.containsKey(id));
        assertThat(Errors.AT_THE_END.get(id)).isEqualTo(1);
    }

    @Test
    void theEndpointListsShieldsHitsAndFingerprintsButNoMessage() {
        server.get("/api/fail/sql").audit();
        String report = server.get("/actuator/shields").body();
        assertThat(JsonPath.<List<String>>read(report, "$.filters[*].name"))
                .containsSubsequence(
                        "webMvcObservationFilter",
                        "defaultShieldFilter",
                        "deep-outerShieldFilter",
                        "apiShieldFilter",
                        "springSecurityFilterChain",
                        "insideShieldFilter");
        assertThat(JsonPath.<List<Integer>>read(
                        report,
                        "$.shields[?(@.name=='api')].rules[?(@.rescues=='java.sql.SQLTransientException')].hits"))
                .singleElement()
                .matches(hits -> hits > 0);
        assertThat(JsonPath.<Map<String, Object>>read(report, "$.fingerprints[0]"))
                .containsOnlyKeys("fingerprint", "exception", "count", "first", "last", "lastId");
        assertThat(report).doesNotContain(Failures.SECRET);
    }

    @Test
    void theEndpointIsNotExposedByDefault() {
        try (Server plain = Servers.start(List.of(), "--management.endpoints.web.exposure.include=health")) {
            assertThat(plain.get("/actuator/shields").status()).isEqualTo(404);
        }
    }
}
