package support;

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

/** A running application on loopback, and a client for it. */
public record Server(ConfigurableApplicationContext context, int port) implements AutoCloseable {

    public static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static final String COMBINATION = System.getProperty("combination");

    public static Server start(Class<?> application, List<Class<?>> extras, String... arguments) {
        ConfigurableApplicationContext context = new SpringApplicationBuilder(application)
                .sources(extras.toArray(Class<?>[]::new))
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off")
                .run(arguments);
        return new Server(context, context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, null, headers);
    }

    public Answer json(String path, String... headers) {
        return get(
                path,
                Stream.concat(Stream.of("Accept", "application/json"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    public Answer post(String path, String json, String... headers) {
        return send(
                "POST",
                path,
                json,
                Stream.concat(
                                Stream.of("Accept", "application/json", "Content-Type", "application/json"),
                                Stream.of(headers))
                        .toArray(String[]::new));
    }

    public Answer send(String method, String path, String body, String... headers) {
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

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** What was noted for a request, once the outermost shield's ensure callback has run. */
    public static List<String> audit(String probe) {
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
