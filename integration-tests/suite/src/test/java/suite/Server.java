package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import suite.app.Audit;
import suite.app.TestApp;

/** A running application on loopback, and a client for it. */
record Server(ConfigurableApplicationContext context, int port) implements AutoCloseable {

    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static final String COMBINATION = System.getProperty("combination");

    private static Server shared;

    /** The application with no profile. It runs until the tests end. */
    static synchronized Server shared() {
        if (shared == null) {
            shared = start(List.of());
        }
        return shared;
    }

    static Server withProfile(String profile, String... arguments) {
        return start(
                List.of(),
                Stream.concat(Stream.of("--spring.profiles.active=" + profile), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    static Server start(List<Class<?>> extras, String... arguments) {
        ConfigurableApplicationContext context = new SpringApplicationBuilder(TestApp.class)
                .sources(extras.toArray(Class<?>[]::new))
                .run(arguments);
        return new Server(context, context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    Answer get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    Answer json(String path, String... headers) {
        return get(
                path,
                Stream.concat(Stream.of("Accept", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    Answer post(String path, String json, String... headers) {
        return send(
                "POST",
                path,
                json,
                Stream.concat(
                                Stream.of("Accept", "application/json", "Content-Type", "application/json"),
                                Stream.of(headers))
                        .toArray(String[]::new));
    }

    Answer send(String method, String path, String body, String... headers) {
        String probe = UUID.randomUUID().toString();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)))
                .timeout(Duration.ofSeconds(25))
                .header("X-Probe", probe)
                .method(
                        method,
                        body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofString(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        try {
            return new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()), probe);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** What was noted for a request, once the outermost shield's ensure callback has run. */
    static List<String> audit(String probe) {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertThat(Audit.SEEN.get(probe)).anyMatch(it -> it.startsWith("default ")));
        return Audit.SEEN.get(probe);
    }

    @Override
    public void close() {
        context.close();
    }
}
