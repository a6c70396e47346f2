package cloud;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.springframework.stereotype.Component;

/** A server on loopback that answers badly, in the way that the path names. */
@Component
class Backend implements AutoCloseable {

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    /** Bound but not listening, so that connections are refused and nothing else can take the port. */
    private final Socket down = new Socket();

    Backend() throws IOException {
        down.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.createContext("/", Backend::answer);
        server.start();
    }

    String url(String behaviour) {
        int port = behaviour.equals("down")
                ? down.getLocalPort()
                : server.getAddress().getPort();
        return "http://127.0.0.1:" + port + "/" + behaviour;
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String behaviour = exchange.getRequestURI().getPath().substring(1);
        exchange.getResponseHeaders().set("Connection", "close");
        exchange.getResponseHeaders().set("Content-Type", behaviour.equals("html") ? "text/html" : "application/json");
        exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
        switch (behaviour) {
            case "silent" -> {}
            case "stalls" -> begin(exchange);
            case "hangs-up" -> exchange.close();
            case "cut-off" -> {
                begin(exchange);
                exchange.close();
            }
            case "busy" -> {
                exchange.getResponseHeaders().set("Retry-After", "1");
                send(exchange, 503, "{}");
            }
            case "html" -> send(exchange, 200, "<p>hunter2");
            case "bad-json" -> send(exchange, 200, "{hunter2");
            case "wrong-type" -> send(exchange, 200, "{\"count\": \"hunter2\"}");
            default -> send(exchange, Integer.parseInt(behaviour), "{\"count\": 3}");
        }
    }

    private static void begin(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 100);
        exchange.getResponseBody().write("{\"count\":".getBytes(StandardCharsets.UTF_8));
        exchange.getResponseBody().flush();
    }

    private static void send(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, body.length());
        exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }

    @Override
    public void close() throws IOException {
        server.stop(0);
        down.close();
    }
}
