package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Logs;
import support.Server;

class RequestValuesInTheLogTest {

    private static Server server;

    @BeforeAll
    static void start() {
        server = TrackedApp.start(List.of(), "--robustness.log.repeat-trace-after=0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** The line and its trace. */
    private static String logOf(Supplier<Answer> request, int status) {
        try (Logs logs = new Logs()) {
            Answer answer = TrackedApp.settled(request.get());
            assertThat(answer.status()).isEqualTo(status);
            assertThat(logs.with(answer.id())).hasSize(1);
            ILoggingEvent line = logs.with(answer.id()).get(0);
            assertThat(line.getThrowableProxy().getStackTraceElementProxyArray())
                    .isNotEmpty();
            return line.getFormattedMessage() + "\n" + ThrowableProxyUtil.asString(line.getThrowableProxy());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /search?api_key=hush      | 400 | UnsatisfiedServletRequestParameterException: The parameter conditions [q] are not met
            /number?n=hush            | 400 | MethodArgumentTypeMismatchException: 'n' could not be converted to int
            /number?n=hush            | 400 | java.lang.NumberFormatException: [withheld
            /number?other=hush        | 400 | Required request parameter 'n'
            /form?password=hush       | 400 | 'login' is not valid: password (Size)
            /form?age=hush            | 400 | age (typeMismatch)
            /form?extras%5Bhush%5D=x  | 400 | extras (typeMismatch)
            /nowhere;jsessionid=hush  | 404 | No static resource nowhere
            """)
    void nothingOfTheUrlButItsPathIsLogged(String path, int status, String said) {
        assertThat(logOf(() -> server.get(path), status)).contains(said).doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"age": "hush"}      | InvalidFormatException: [withheld
            {"password": hush}   | HttpMessageNotReadableException: The body could not be read
            {"password": "hush"} | password (Size)
            """)
    void nothingOfTheBodyIs(String body, String said) {
        assertThat(logOf(() -> server.post("/json", body), 400)).contains(said).doesNotContain("hush");
    }

    @Test
    void norAHeadersValue() {
        assertThat(logOf(() -> server.get("/number?n=1", "X-Count", "hush"), 400))
                .contains("'X-Count' could not be converted")
                .doesNotContain("hush");
        assertThat(logOf(() -> server.send("POST", "/json", "x", "Content-Type", "text/hush"), 415))
                .contains("HttpMediaTypeNotSupportedException")
                .doesNotContain("hush");
    }

    @Test
    void anApplicationsMessageIsLoggedAsItIs() {
        assertThat(logOf(() -> server.get("/own?n=this"), 500))
                .contains("exception=java.lang.IllegalArgumentException: I quote this\n")
                .doesNotContain("Copy");
    }

    /** Spring marks this case only by its message, so this fails if Spring rewords it. */
    @Test
    void aMissingBodyIsToldFromAnUnreadableOne() {
        try (Logs logs = new Logs()) {
            TrackedApp.settled(server.post("/json", null));
            assertThat(logs.with("Required request body is missing")).hasSize(1);
        }
    }
}
