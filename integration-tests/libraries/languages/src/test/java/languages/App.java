package languages;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import support.Answer;
import support.Server;

/** Finds the Kotlin controller by scanning, so that javac does not need its class. */
@EnableAutoConfiguration
@ComponentScan
class App {

    /** One server for each Jackson that this Boot line can use. */
    static final List<Server> SERVERS = Server.COMBINATION.endsWith("boot3")
            ? List.of(start())
            : List.of(start(), start("--spring.http.converters.preferred-json-mapper=jackson2"));

    private static Server start(String... arguments) {
        return Server.start(App.class, List.of(), arguments);
    }

    /** Posts the JSON to each server, and returns each distinct result. */
    static List<String> post(String path, String json) {
        return SERVERS.stream()
                .map(server -> errorsOf(server.post(path, json, "Accept-Language", "en")))
                .distinct()
                .toList();
    }

    static String get(String path) {
        return errorsOf(SERVERS.get(0).json(path, "Accept-Language", "en"));
    }

    /** The field, code and message of each error of a 400. For any other response, its status. */
    private static String errorsOf(Answer answer) {
        if (answer.status() != 400 || !(answer.problem(400).get("errors") instanceof List<?> errors)) {
            return String.valueOf(answer.status());
        }
        return errors.stream()
                .map(error -> (Map<?, ?>) error)
                .map(error -> (error.get("field") + " " + error.get("code") + " " + error.get("message")).strip())
                .collect(Collectors.joining("; "));
    }
}
