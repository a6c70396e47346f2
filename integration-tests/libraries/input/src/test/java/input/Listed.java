package input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import support.Answer;

/** Reads a reply's {@code errors}, and checks what holds for all of them. */
final class Listed {
    /** Tests send this as the bad value. */
    static final String SENT = "s3cret";

    /** A name in camel case, a package, or a word of the parser's. */
    private static final Pattern JAVA =
            Pattern.compile("[a-z]{2}[A-Z][a-z]|java\\.|input\\.|Model|[Jj]ackson|[Tt]oken|deserial|`");

    private Listed() {}

    @SuppressWarnings("unchecked")
    static List<Map<String, Object>> of(Answer answer, int status) {
        List<Map<String, Object>> errors =
                (List<Map<String, Object>>) answer.problem(status).get("errors");
        assertThat(errors).as(answer.body()).isNotEmpty();
        assertThat(answer.body().replaceFirst("\"instance\":\"[^\"]*\"", "")).doesNotContain(SENT);
        return errors;
    }

    static Map<String, Object> only(Answer answer) {
        List<Map<String, Object>> errors = of(answer, 400);
        assertThat(errors).hasSize(1);
        Map<String, Object> error = errors.get(0);
        assertThat(error.get("field") + " " + error.get("pointer") + " " + error.get("message"))
                .doesNotContainPattern(JAVA);
        return error;
    }

    /** The values of some members, joined by spaces. */
    static String line(Map<String, Object> error, String... members) {
        return Stream.of(members)
                .map(error::get)
                .map(String::valueOf)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
