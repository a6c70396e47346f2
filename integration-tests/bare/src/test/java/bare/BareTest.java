package bare;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class BareTest {

    private static final BlockingQueue<Boolean> SAME_CONTEXT = new LinkedBlockingQueue<>();
    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start() {
        context = SpringApplication.run(App.class, "--server.address=127.0.0.1", "--server.port=0");
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    private static HttpResponse<String> get(String path, String accept) throws Exception {
        URI uri = URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(uri).header("Accept", accept).build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.springframework.security.core.Authentication",
                "jakarta.validation.Valid",
                "io.micrometer.core.instrument.MeterRegistry",
                "io.micrometer.tracing.Tracer",
                "org.springframework.boot.actuate.endpoint.annotation.Endpoint",
                "org.thymeleaf.TemplateEngine",
                "tools.jackson.databind.ObjectMapper",
                "com.fasterxml.jackson.databind.ObjectMapper"
            })
    void theOptionalLibrariesAreAbsent(String type) {
        assertThat(ClassUtils.isPresent(type, null)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /bug     | */*              | 500 | Sorry, an error occurred.
            /bug     | application/json | 500 | "status":500
            /bug     | text/html        | 500 | <h1>Internal Server Error</h1>
            /missing | application/json | 404 | "title":"Not Found"
            /number  | */*              | 400 | n: is required
            /number?n=s3cret | application/json | 400 | {"field":"n","in":"query","code":"typeMismatch","message":"must be an integer"}
            /form?n=s3cret   | text/html        | 400 | <li><b>n</b> must be an integer</li>
            /form?n=1&unit=s3cret | application/json | 400 | "allowed":["NANOSECONDS",
            """)
    void everyFormatWorks(String path, String accept, int status, String text) throws Exception {
        HttpResponse<String> response = get(path, accept);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).contains(text).doesNotContain("s3cret");
    }

    @Test
    void aListenerIsToldOfTheVeryContextThatItWasAddedTo() throws Exception {
        assertThat(get("/async", "*/*").statusCode()).isEqualTo(503);
        assertThat(SAME_CONTEXT.poll(30, TimeUnit.SECONDS)).isTrue();
    }

    @EnableAutoConfiguration
    @RestController
    static class App {
        @GetMapping("/bug")
        String bug() {
            throw new IllegalStateException("s3cret");
        }

        @GetMapping("/number")
        void number(@RequestParam int n) {}

        @GetMapping("/form")
        void form(Form form) {}

        @GetMapping("/async")
        void async(HttpServletRequest request, HttpServletResponse response) {
            AsyncContext started = request.startAsync(request, response);
            started.setTimeout(100);
            started.addListener(new Listener(started));
        }
    }

    record Form(int n, TimeUnit unit) {}

    record Listener(AsyncContext started) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            SAME_CONTEXT.add(event.getAsyncContext() == started);
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
