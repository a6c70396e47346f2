package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import support.Server;
import support.Wire;

/** One connection of the soak test. */
interface SoakClient extends AutoCloseable {
    /** Returns null if the client leaves as soon as the response has begun. */
    Wire.Received get(String path, int number, boolean leave) throws IOException, InterruptedException;

    @Override
    void close() throws IOException;

    final class Http1 implements SoakClient {
        private final Server server;
        private Wire wire;

        Http1(Server server) throws IOException {
            this.server = server;
            this.wire = new Wire(server);
        }

        @Override
        public Wire.Received get(String path, int number, boolean leave) throws IOException {
            wire.send("GET " + path, "", "X-Number: " + number, "Accept: application/json");
            Wire.Received received = leave ? null : wire.receive();
            if (leave) {
                wire.line();
            }
            if (leave || !received.whole() || "close".equals(received.headers().get("Connection"))) {
                wire.close();
                wire = new Wire(server);
            }
            return received;
        }

        @Override
        public void close() throws IOException {
            wire.close();
        }
    }

    final class Http2 implements SoakClient {
        private final Server server;
        private final HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();

        Http2(Server server) throws IOException, InterruptedException {
            this.server = server;
            // The first request upgrades the connection. No shield covers it.
            client.send(
                    HttpRequest.newBuilder(URI.create(server.url("/bare/ok"))).build(),
                    HttpResponse.BodyHandlers.discarding());
        }

        @Override
        public Wire.Received get(String path, int number, boolean leave) throws IOException, InterruptedException {
            HttpRequest request = HttpRequest.newBuilder(URI.create(server.url(path)))
                    .headers("X-Number", String.valueOf(number), "Accept", "application/json")
                    .timeout(Duration.ofSeconds(60))
                    .build();
            HttpResponse<InputStream> response;
            try {
                response = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
            } catch (IOException e) {
                if (String.valueOf(e.getMessage()).contains("RST_STREAM")) {
                    return new Wire.Received(200, Map.of(), "", false); // The reset has overtaken the headers.
                }
                throw e;
            }
            assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
            Map<String, String> headers = Map.of("all", response.headers().map().toString());
            try (InputStream body = response.body()) {
                return leave
                        ? null
                        : new Wire.Received(
                                response.statusCode(),
                                headers,
                                new String(body.readAllBytes(), StandardCharsets.UTF_8),
                                true);
            } catch (IOException e) {
                return new Wire.Received(response.statusCode(), headers, e + " / " + e.getCause(), false);
            }
        }

        @Override
        public void close() {
            // On Java 17 a client ends when it is collected.
        }
    }
}
