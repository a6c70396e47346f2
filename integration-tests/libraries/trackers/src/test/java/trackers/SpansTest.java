package trackers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.handler.DefaultTracingObservationHandler;
import io.micrometer.tracing.otel.bridge.OtelCurrentTraceContext;
import io.micrometer.tracing.otel.bridge.OtelTracer;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.instrumentation.spring.webmvc.v6_0.SpringWebMvcTelemetry;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.data.SpanData;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.ServerHttpObservationFilter;
import support.Answer;
import support.Server;

class SpansTest {

    private static final InMemorySpanExporter EXPORTER = InMemorySpanExporter.create();
    private static final OpenTelemetrySdk SDK = OpenTelemetrySdk.builder()
            .setTracerProvider(SdkTracerProvider.builder()
                    .addSpanProcessor(SimpleSpanProcessor.create(EXPORTER))
                    .build())
            .build();

    static volatile Tracing tracing;
    private static Server server;

    /** Who makes the request's span. */
    enum Tracing {
        /** The filter of OpenTelemetry's starter. */
        INSTRUMENTATION,
        /** The same, with Micrometer taking only metrics. */
        INSTRUMENTATION_AND_METRICS,
        /** Micrometer's bridge. */
        BRIDGE
    }

    static class Filters {
        @Bean
        FilterRegistrationBean<Filter> instrumentation() {
            return under(
                    Set.of(Tracing.INSTRUMENTATION, Tracing.INSTRUMENTATION_AND_METRICS),
                    SpringWebMvcTelemetry.create(SDK).createServletFilter());
        }

        @Bean
        FilterRegistrationBean<Filter> metrics() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig().observationHandler(context -> true);
            return under(Set.of(Tracing.INSTRUMENTATION_AND_METRICS), new ServerHttpObservationFilter(registry));
        }

        @Bean
        FilterRegistrationBean<Filter> bridge() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig()
                    .observationHandler(new DefaultTracingObservationHandler(
                            new OtelTracer(SDK.getTracer("bridge"), new OtelCurrentTraceContext(), event -> {})));
            return under(Set.of(Tracing.BRIDGE), new ServerHttpObservationFilter(registry));
        }

        /** At the order that both starters give their filter. */
        private static FilterRegistrationBean<Filter> under(Set<Tracing> setups, Filter filter) {
            return TrackedApp.filter(Ordered.HIGHEST_PRECEDENCE + 1, (request, response, chain) -> {
                if (tracing != null && setups.contains(tracing)) {
                    filter.doFilter(request, response, chain);
                } else {
                    chain.doFilter(request, response);
                }
            });
        }
    }

    @BeforeAll
    static void start() {
        server = TrackedApp.start(List.of(Filters.class));
    }

    @AfterAll
    static void stop() {
        server.close();
        tracing = null;
    }

    static SpanData onlySpan() {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> !EXPORTER.getFinishedSpanItems().isEmpty());
        List<SpanData> spans = EXPORTER.getFinishedSpanItems();
        EXPORTER.reset();
        assertThat(spans).hasSize(1);
        return spans.get(0);
    }

    static List<String> ofExceptions(SpanData span, String attribute) {
        return span.getEvents().stream()
                .filter(event -> event.getName().equals("exception"))
                .map(event -> event.getAttributes().get(AttributeKey.stringKey("exception." + attribute)))
                .toList();
    }

    private static Stream<Arguments> underEach(String... paths) {
        return Stream.of(Tracing.values()).flatMap(setup -> Stream.of(paths).map(path -> Arguments.of(setup, path)));
    }

    static Stream<Arguments> bugs() {
        return underEach("/sync/bug", "/inner/bug", "/filter/bug", "/callable/bug", "/task");
    }

    static Stream<Arguments> resolvedByMvc() {
        return underEach("/sync/declared", "/callable/declared", "/unwritable");
    }

    static Stream<Arguments> aborts() {
        return underEach("/download", "/stream");
    }

    /** Spring's own filter records an exception that escapes an async dispatch more than once. */
    static Stream<Arguments> escapes() {
        return Stream.concat(
                underEach("/escapes/bug"), Stream.of(Arguments.of(Tracing.INSTRUMENTATION, "/escapes/callable/bug")));
    }

    static Stream<Arguments> refusals() {
        return underEach("/sync/missing", "/filter/missing", "/callable/missing", "/number?n=x");
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void eachOfFiveIdenticalBugsIsOnItsSpanOnce(Tracing setup, String path) {
        tracing = setup;
        for (int i = 0; i < 5; i++) {
            Answer answer = TrackedApp.settled(server.get(path));
            SpanData span = onlySpan();
            assertThat(ofExceptions(span, "type")).containsExactly(TrackedApp.Bug.class.getCanonicalName());
            assertThat(ofExceptions(span, "message")).containsExactly(TrackedApp.Bug.MESSAGE);
            assertThat(span.getAttributes().get(AttributeKey.stringKey("failure.id")))
                    .isEqualTo(answer.id());
            assertThat(span.getStatus().getStatusCode()).isEqualTo(StatusCode.ERROR);
        }
    }

    @ParameterizedTest
    @MethodSource("resolvedByMvc")
    void soIsA5xxThatMvcResolves(Tracing setup, String path) {
        tracing = setup;
        TrackedApp.settled(server.get(path));
        assertThat(ofExceptions(onlySpan(), "type")).singleElement().asString().startsWith("org.springframework.");
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void a4xxLeavesItsSpanAlone(Tracing setup, String path) {
        tracing = setup;
        assertThat(TrackedApp.settled(server.get(path)).status()).isBetween(400, 404);
        SpanData span = onlySpan();
        assertThat(span.getEvents()).isEmpty();
        assertThat(span.getStatus().getStatusCode()).isNotEqualTo(StatusCode.ERROR);
    }

    @ParameterizedTest
    @EnumSource(Tracing.class)
    void whatAnExceptionHandlerAnswersIsNotOnTheSpanByDefault(Tracing setup) {
        tracing = setup;
        assertThat(TrackedApp.settled(server.get("/sync/handled")).id()).isNotNull();
        assertThat(onlySpan().getEvents()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("aborts")
    void anAbortsExceptionIsOnTheSpanOnce(Tracing setup, String path) throws IOException {
        tracing = setup;
        TrackedApp.abort(server, path);
        SpanData span = onlySpan();
        assertThat(ofExceptions(span, "type")).containsExactly(TrackedApp.Bug.class.getCanonicalName());
        assertThat(span.getStatus().getStatusCode()).isEqualTo(StatusCode.ERROR);
    }

    @ParameterizedTest
    @MethodSource("escapes")
    void anExceptionThatLeavesTheOutermostShieldIsOnTheSpanOnce(Tracing setup, String path) {
        tracing = setup;
        TrackedApp.settled(server.get(path));
        assertThat(ofExceptions(onlySpan(), "stacktrace"))
                .singleElement()
                .asString()
                .contains("TrackedApp$Bug");
    }
}
