package migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import openapi.Document;
import org.springframework.http.HttpHeaders;
import support.Answer;
import support.Server;

/** One application, running twice: with its old error handling and without the starter, and with shields. */
public record Migration(Server before, Server after) implements AutoCloseable {

    /**
     * Starts both.
     *
     * @param withShields the application's shields in Java, if it has any
     * @param arguments for the application with shields
     */
    public static Migration start(
            Class<?> application, Class<?> oldErrorHandling, List<Class<?>> withShields, String... arguments) {
        List<Class<?>> after = new ArrayList<>(withShields);
        after.add(Access.class);
        return new Migration(
                start(application, List.of(oldErrorHandling), "--robustness.enabled=false"),
                start(application, after, arguments));
    }

    private static Server start(Class<?> application, List<Class<?>> extras, String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.add("--spring.config.location=classpath:migration/common.yml");
        return Server.start(application, extras, all.toArray(String[]::new));
    }

    /**
     * Sends a request to both, as a JSON client and as one that accepts anything. Both must give the expected status
     * and JSON body. Returns the last response of the application with shields.
     *
     * @param request a method, a path and an optional JSON body, with a space between them
     * @param header {@code name: value}, or null. {@code User: ann:secret} stands for Basic credentials
     */
    public Answer assertSame(String request, String header, int status, String body) {
        JsonNode expected = Document.parse(body);
        Answer shielded = null;
        for (String accept : List.of("*/*", "application/json")) {
            Function<Server, Answer> call = server -> send(server, request, header, accept);
            Answer old = call.apply(before);
            shielded = call.apply(after);
            assertThat(old.id()).isNull();
            assertThat(shielded.id()).as("X-Error-Id").isNotNull();
            for (Answer answer : List.of(old, shielded)) {
                String which = (answer.id() == null ? "before" : "after") + ", for " + accept + ": " + answer.body();
                assertThat(answer.status()).as(which).isEqualTo(status);
                assertThat(answer.type()).as(which).isEqualTo("application/json");
                assertThat(Document.parse(answer.body())).as(which).isEqualTo(expected);
            }
        }
        return shielded;
    }

    private static Answer send(Server server, String request, String header, String accept) {
        String[] parts = request.split(" ", 3);
        List<String> headers = new ArrayList<>(List.of("Accept", accept, "Content-Type", "application/json"));
        if (header != null) {
            String[] nameAndValue = header.split(": ", 2);
            headers.addAll(nameAndValue[0].equals("User") ? basic(nameAndValue[1]) : List.of(nameAndValue));
        }
        return server.send(parts[0], parts[1], parts.length > 2 ? parts[2] : null, headers.toArray(String[]::new));
    }

    private static List<String> basic(String credentials) {
        String[] userAndPassword = credentials.split(":", 2);
        return List.of(
                "Authorization", "Basic " + HttpHeaders.encodeBasicAuth(userAndPassword[0], userAndPassword[1], null));
    }

    @Override
    public void close() {
        before.close();
        after.close();
    }
}
