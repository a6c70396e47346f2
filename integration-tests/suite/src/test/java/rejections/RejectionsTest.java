package rejections;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.ShieldCustomizer;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import support.Logs;
import support.Server;
import support.Wire;

/** Requests that the container rejects. Each carries the word SECRET, which must not come back or be logged by us. */
class RejectionsTest {
    private static final boolean JETTY = Server.COMBINATION.endsWith("jetty");
    private static final String HUGE_COOKIE = "Cookie: SECRET=" + "x".repeat(20_000);
    private static final List<String> ENSURED = new CopyOnWriteArrayList<>();

    private static Server server;
    private static Server optedOut;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class App {
        @Bean
        ShieldCustomizer brokenShield() {
            return shields -> shields.shield("broken").paths("/broken/**").eachReply((failure, reply) -> {
                throw new IllegalStateException("The callback broke");
            });
        }

        @Bean
        ShieldCustomizer ensure() {
            return shields -> shields.shield("default")
                    .ensure(outcome -> ENSURED.add(outcome.request().getRequestURI()));
        }
    }

    @BeforeAll
    static void start() {
        server = Server.start(App.class, List.of(), "--spring.config.name=rejections");
        optedOut = Server.start(
                App.class, List.of(), "--spring.config.name=rejections", "--robustness.catch-container-errors=false");
    }

    @AfterAll
    static void stop() {
        server.close();
        optedOut.close();
    }

    record Rejected(String why, String line, String header) {
        Rejected(String why, String line) {
            this(why, line, "X-Note: SECRET");
        }

        Wire.Received sendTo(Server target) throws IOException {
            return send(target, line, header);
        }

        @Override
        public String toString() {
            return why;
        }
    }

    private static Wire.Received send(Server target, String line, String... headers) throws IOException {
        try (Wire wire = new Wire(target)) {
            wire.send(line, "", headers);
            return wire.receive();
        }
    }

    static Stream<Rejected> rejected() {
        Stream<Rejected> byBoth = Stream.of(
                new Rejected("a bad request line", "SECRET{ /shop/SECRET"),
                new Rejected("an unknown protocol", "GET /shop/SECRET HTTP/7.7\r\nX:"),
                new Rejected("an illegal character in the path", "GET /shop/SECRET|b"),
                new Rejected("a bad escape", "GET /shop/SECRET%zz"),
                new Rejected("an encoded slash", "GET /shop/SECRET%2Fb"),
                new Rejected("a path above the root", "GET /../SECRET"),
                new Rejected("a path outside the application", "GET /SECRET"),
                new Rejected("a huge URL", "GET /shop/SECRET" + "x".repeat(20_000)),
                new Rejected("a huge cookie", "DELETE /shop/SECRET", HUGE_COOKIE),
                new Rejected("a bad header name", "PUT /shop/SECRET", "SECRET name: x"),
                new Rejected("two hosts", "GET /shop/SECRET", "Host: SECRET"),
                new Rejected("a bad length", "POST /shop/SECRET", "Content-Length: SECRET"),
                new Rejected("an unknown expectation", "POST /shop/SECRET", "Expect: SECRET"));
        Stream<Rejected> byTomcat = Stream.of(
                new Rejected("an illegal character in the query", "GET /shop/items?q=SECRET|b"),
                new Rejected("TRACE", "TRACE /shop/SECRET"));
        return JETTY ? byBoth : Stream.concat(byBoth, byTomcat);
    }

    @ParameterizedTest
    @MethodSource("rejected")
    void theShieldAnswersWithTheContainersStatusAndQuotesNothing(Rejected request) throws IOException {
        try (Logs logs = new Logs()) {
            Wire.Received containers = request.sendTo(optedOut);
            assertThat(containers.status()).isGreaterThanOrEqualTo(400);
            assertThat(containers.headers()).doesNotContainKey("X-Error-Id");
            assertThat(logs.ours()).isEmpty();

            ENSURED.clear();
            double before = count();
            Wire.Received ours = request.sendTo(server);

            String id = ours.headers().get("X-Error-Id");
            assertThat(ours.status()).isEqualTo(containers.status());
            assertThat(ours.whole()).isTrue();
            assertThat(ours.headers())
                    .containsEntry("Content-Type", "application/problem+json")
                    .containsEntry("Cache-Control", "no-store");
            assertThat(ours.headers().get("Allow"))
                    .isEqualTo(containers.headers().get("Allow"));
            assertThat(json(ours.body())).containsEntry("id", id).containsEntry("status", containers.status());
            assertThat(ours.toString()).doesNotContain("SECRET");
            assertThat(logs.ours())
                    .singleElement()
                    .asString()
                    .doesNotStartWith("[ERROR]")
                    .contains("id=" + id, "shield=default", " status=" + containers.status() + " outcome=rescued")
                    .doesNotContain("SECRET");
            assertThat(count()).isEqualTo(before + 1);
            assertThat(ENSURED).doesNotContain("");
        }
    }

    private static double count() {
        return server.context().getBean(MeterRegistry.class).find("robustness.failures").counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    private static Map<String, Object> json(String body) {
        return JsonParserFactory.getJsonParser().parseMap(body);
    }

    @Test
    void theInnermostShieldThatMatchesThePathSendsItsEnvelope() throws IOException {
        Wire.Received got = send(server, "GET /shop/api/SECRET", HUGE_COOKIE);
        assertThat(got.status()).isEqualTo(JETTY ? 431 : 400);
        assertThat(got.headers().get("Content-Type")).startsWith("application/json");
        assertThat(json(got.body())).isEqualTo(Map.of("code", "BAD_CALL", "path", ""));
    }

    @Test
    void aPathThatCannotBeReadGoesToTheOutermostCatchAll() throws IOException {
        try (Logs logs = new Logs()) {
            send(server, "GET{ /shop/api/orders");
            assertThat(logs.ours()).singleElement().asString().contains("shield=default");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"teapot", "away", "picky"})
    void noRuleChangesTheStatus(String zone) throws IOException {
        Wire.Received got = send(server, "GET /shop/" + zone + "/x", HUGE_COOKIE);
        assertThat(got.status()).isEqualTo(JETTY ? 431 : 400);
        assertThat(got.headers()).doesNotContainKey("Location");
        assertThat(json(got.body())).containsEntry("status", got.status());
    }

    @Test
    void aPathThatNoShieldCoversIsLeftToTheContainer() throws IOException {
        assertThat(send(server, "GET /shop/bare/x", HUGE_COOKIE).headers()).doesNotContainKey("X-Error-Id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/SECRET", "/shop/view/SECRET"})
    void aBrowserGetsTheBuiltInPageAndNotTheApplicationsOrTheDeveloperPage(String path) throws IOException {
        Wire.Received got = send(server, "POST " + path, "Accept: text/html", "Expect: SECRET");
        assertThat(got.status()).isEqualTo(417);
        if (JETTY) {
            // Jetty withholds the headers of a request that it could not parse, but keeps them for one that it routed.
            got = send(server, "GET /SECRET", "Accept: text/html");
        }
        assertThat(got.headers().get("Content-Type")).startsWith("text/html");
        assertThat(got.body())
                .startsWith("<!")
                .contains(got.headers().get("X-Error-Id"))
                .doesNotContain("SECRET", "SentError");
    }

    @Test
    void aHeadRequestGetsNoBody() throws IOException {
        try (Wire wire = new Wire(server)) {
            wire.send("HEAD /elsewhere", "");
            wire.send("GET /elsewhere", "");
            assertThat(wire.line()).contains("404");
            while (!wire.line().isEmpty()) {
                // These are the headers. The next response must follow them at once.
            }
            assertThat(wire.receive().status()).isEqualTo(404);
        }
    }

    @Test
    void aCallbackThatThrowsLeavesTheStatusAndTheId() throws IOException {
        try (Logs logs = new Logs()) {
            Wire.Received got = send(server, "GET /shop/broken/x", HUGE_COOKIE);
            assertThat(got.status()).isEqualTo(JETTY ? 431 : 400);
            assertThat(logs.with(got.headers().get("X-Error-Id"))).hasSize(2);
        }
    }

    @Test
    void aRejectionOverHttp2IsAnsweredToo() throws Exception {
        HttpResponse<String> containers = overHttp2(optedOut, "/shop/SECRET%2Fb");
        HttpResponse<String> ours = overHttp2(server, "/shop/SECRET%2Fb");
        assertThat(ours.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(ours.statusCode()).isEqualTo(400).isEqualTo(containers.statusCode());
        assertThat(json(ours.body()))
                .containsEntry("id", ours.headers().firstValue("X-Error-Id").orElseThrow());
        assertThat(ours.body()).doesNotContain("SECRET");
    }

    /** The first request upgrades the connection, so that the second is HTTP/2 from its first byte. */
    private static HttpResponse<String> overHttp2(Server target, String path) throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        HttpResponse<String> response = null;
        for (String next : List.of("/shop/", path)) {
            response = client.send(
                    HttpRequest.newBuilder(URI.create(target.url(next))).build(), HttpResponse.BodyHandlers.ofString());
        }
        return response;
    }
}
