package parity;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.util.DigestUtils;
import support.Server;

/**
 * All that one request showed to its client and to the application's filters.
 *
 * @param aspects {@code status}, {@code body}, {@code whole}, {@code notes}, and each header and trailer by its name
 * @param failedInContainer whether an exception or a {@code sendError} reached the container
 */
record Observed(Map<String, String> aspects, boolean failedInContainer) {

    static Observed of(Server server, Call call, Neighbour neighbour) {
        Visit visit = Visit.open();
        List<String> headers = new ArrayList<>(call.headers());
        headers.addAll(List.of("X-Visit: " + visit.id, "X-Neighbour: " + neighbour));
        if (!call.body().isEmpty()) {
            headers.add("Content-Length: " + call.body().length());
        }
        if (neighbour == Neighbour.GZIP) {
            headers.add("Accept-Encoding: gzip");
        }
        Map<String, String> aspects = new TreeMap<>();
        try (Connection connection = new Connection(server)) {
            connection.send(call.line(), call.body(), headers);
            aspects.put("status", connection.line().substring(9, 12));
            readHeaders(connection, "", aspects);
            visit.clientHasHeaders.complete(null);
            if (!call.line().startsWith("HEAD") && !aspects.get("status").matches("204|304")) {
                readBody(connection, aspects);
            }
            Visit.await(visit.ended);
        } catch (IOException e) {
            throw new UncheckedIOException(e + " on port " + server.port(), e);
        }
        aspects.put("notes", visit.notes.toString());
        return new Observed(aspects, visit.failedInContainer);
    }

    private static void readHeaders(Connection connection, String prefix, Map<String, String> aspects)
            throws IOException {
        for (String line = connection.line(); !line.isEmpty(); line = connection.line()) {
            String name = line.substring(0, line.indexOf(':')).toLowerCase(Locale.ROOT);
            String value = name.equals("date")
                    ? "a date"
                    : line.substring(name.length() + 1).strip();
            aspects.merge(
                    prefix + name,
                    value.replaceAll("(JSESSIONID=|boundary=)[^;]+", "$1"),
                    (earlier, next) -> earlier + "\n" + next);
        }
    }

    private static void readBody(Connection connection, Map<String, String> aspects) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            if (aspects.containsKey("content-length")) {
                connection.copy(Integer.parseInt(aspects.get("content-length")), body);
            } else {
                for (int size = Integer.parseInt(connection.line(), 16);
                        size > 0;
                        size = Integer.parseInt(connection.line(), 16)) {
                    connection.copy(size, body);
                    connection.line();
                }
                readHeaders(connection, "trailer ", aspects);
            }
            aspects.put("whole", "true");
        } catch (EOFException | SocketException e) {
            aspects.put("whole", "false");
        }
        String text = body.toString(StandardCharsets.ISO_8859_1);
        aspects.put(
                "body",
                text.length() < 300
                        ? text
                        : text.length() + " bytes, " + DigestUtils.md5DigestAsHex(body.toByteArray()));
    }

    int status() {
        return Integer.parseInt(aspects.get("status"));
    }

    Set<String> differencesFrom(Observed other) {
        Set<String> names = new TreeSet<>(aspects.keySet());
        names.addAll(other.aspects.keySet());
        names.removeIf(name -> Objects.equals(aspects.get(name), other.aspects.get(name)));
        return names;
    }
}
