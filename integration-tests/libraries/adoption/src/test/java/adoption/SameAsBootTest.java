package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;

/** One application with its own {@code ErrorAttributes} and error template, without shields and with Boot's format. */
class SameAsBootTest {

    private record Request(int status, String method, String path, String body, String thrown) {
        Request(int status, String path) {
            this(status, "GET", path, null, "nothing");
        }

        Answer sendTo(Server server, String accept, String query) {
            String target = path + (path.contains("?") ? "&" : "?") + query;
            return server.send(
                    method, target, body, "Accept", accept, "Content-Type", "application/json", "X-Throw", thrown);
        }
    }

    private static final List<Request> REQUESTS = List.of(
            new Request(500, "/a/bug"),
            new Request(500, "/a/later"),
            new Request(500, "GET", "/a/ok", null, "bug"),
            new Request(404, "/a/nowhere"),
            new Request(405, "/a/orders"),
            new Request(400, "POST", "/a/orders", "{\"name\":\"too long\"}", "nothing"),
            new Request(400, "POST", "/a/orders", "{", "nothing"),
            new Request(400, "/a/status/many"),
            new Request(403, "/a/denied"),
            new Request(409, "/a/status/409?why=Sold"),
            new Request(410, "/a/send/410"),
            new Request(503, "/a/send/503?why=Closed"));

    private static Server start(String settings, String shields) {
        List<String> arguments = new ArrayList<>(
                List.of(shields, "--spring.thymeleaf.prefix=classpath:/own/", "--logging.level.root=off"));
        Stream.of(settings.split(" ", -1))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> arguments.add("--" + Line.ERROR + ".include-" + setting));
        return Server.start(Shop.class, List.of(OwnAttributes.class), arguments.toArray(String[]::new));
    }

    /** Under {@code on_param}, the queries turn each setting on by itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                                                | message&trace&errors
            message=always stacktrace=always binding-errors=always exception=true path=never  | none
            message=on_param stacktrace=on_param binding-errors=on_param path=on_param        | message=false message trace errors path
            """)
    void theStatusTheTypeAndTheMembersAreTheSame(String settings, String queries) {
        try (Server boot = start(settings, "--robustness.enabled=false");
                Server shielded = start(settings, "--robustness.shields.default.format=boot")) {
            for (String query : queries.split(" ", -1)) {
                for (Request request : REQUESTS) {
                    for (String accept : List.of("application/json", "*/*", Servers.BROWSER)) {
                        Answer expected = request.sendTo(boot, accept, query);
                        Answer actual = request.sendTo(shielded, accept, query);
                        assertThat(expected.status()).as("%s", request).isEqualTo(request.status);
                        assertThat(expected.body()).contains(request.status + "/");
                        assertThat(expected.id()).isNull();
                        assertThat(actual.id()).isNotNull();
                        assertThat(comparable(actual))
                                .as("%s ?%s %s", request, query, accept)
                                .isEqualTo(comparable(expected));
                    }
                }
            }
        }
    }

    /** Of a time, its shape; of a trace, the exception's class. */
    private static List<Object> comparable(Answer answer) {
        if (answer.type().equals("text/html")) {
            return List.of(answer.status(), answer.header("Content-Type"), answer.body());
        }
        Map<String, Object> members = new TreeMap<>(answer.json());
        members.computeIfPresent("timestamp", (name, time) -> time.toString().replaceAll("[0-9]", "0"));
        members.computeIfPresent("trace", (name, trace) -> trace.toString().split("[:\n]", 2)[0]);
        return List.of(answer.status(), answer.type(), members);
    }
}
