package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import support.Answer;
import support.Logs;
import support.Server;

/**
 * A shield with Boot's format covers {@code /boot/**}, and Boot's own {@code /error} answers for {@code /plain/**}.
 * Both must treat the application's {@code ResponseBodyAdvice}s and error pages alike.
 */
class AsFromErrorControllerTest {

    @TempDir
    static Path pages;

    private static Server server;

    public record Wrapped(int status, String from, Object data) {}

    @RestControllerAdvice
    static class Wrapper implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter returnType,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            if (request.getHeaders().getFirst("X-Break-Advice") != null) {
                throw new IllegalStateException("The advice broke");
            }
            if (request.getHeaders().getFirst("X-Always-200") != null) {
                response.setStatusCode(HttpStatus.OK);
            }
            Map<Object, Object> stable = new LinkedHashMap<>((Map<?, ?>) body);
            stable.keySet().removeAll(List.of("timestamp", "path"));
            response.getHeaders().add("X-Wrapped", "yes");
            return new Wrapped(
                    ((ServletServerHttpResponse) response).getServletResponse().getStatus(),
                    returnType.getContainingClass().getSimpleName() + " "
                            + request.getURI().getPath(),
                    stable);
        }
    }

    /** It is for the application's own controllers, so it never sees an error's body. */
    @RestControllerAdvice(assignableTypes = Orders.class)
    static class OnlyForOrders extends Wrapper {}

    @BeforeAll
    static void start() throws IOException {
        Files.createDirectories(pages.resolve("static/error"));
        Files.createDirectories(pages.resolve("templates/error"));
        server = Server.start(
                Shop.class,
                List.of(Wrapper.class, OnlyForOrders.class),
                "--robustness.shields.default.paths=/boot/**",
                "--robustness.shields.default.format=boot",
                "--spring.web.resources.static-locations="
                        + pages.resolve("static").toUri(),
                "--spring.thymeleaf.prefix=" + pages.resolve("templates").toUri(),
                // DevTools sets these two. It turns itself off under JUnit.
                "--spring.thymeleaf.cache=false",
                "--spring.template.provider.cache=false");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/bug, 500, application/json",
        "/later, 500, application/json",
        "/nowhere, 404, application/json",
        "/send/410, 410, application/json",
        "/bug, 500, application/xml"
    })
    void aResponseBodyAdviceWrapsTheBody(String path, int status, String accept) {
        Answer expected = server.get("/plain" + path, "Accept", accept);
        Answer actual = server.get("/boot" + path, "Accept", accept);
        assertThat(expected.id()).isNull();
        assertThat(expected.body()).containsOnlyOnce("BasicErrorController /error");
        assertThat(actual.id()).isNotNull();
        assertThat(actual.status()).isEqualTo(status);
        assertThat(actual.type()).isEqualTo(expected.type());
        assertThat(actual.body()).isEqualTo(expected.body());
        assertThat(actual.header("X-Wrapped")).isEqualTo("yes");
    }

    @Test
    void aStatusThatTheAdviceSetsIsSent() {
        Answer expected = server.json("/plain/bug", "X-Always-200", "yes");
        Answer actual = server.json("/boot/bug", "X-Always-200", "yes");
        assertThat(actual.status()).isEqualTo(expected.status()).isEqualTo(200);
        assertThat(actual.body()).isEqualTo(expected.body());
    }

    @Test
    void anAdviceThatThrowsIsLoggedAndTheBodyGoesOutUnwrapped() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/boot/send/410", "X-Break-Advice", "yes");
            assertThat(answer.status()).isEqualTo(410);
            assertThat(answer.json()).containsOnlyKeys("timestamp", "status", "error", "path");
            assertThat(logs.with(answer.id())).first().asString().contains("Reply failed");
        }
    }

    @Test
    void pagesThatAreAddedAndRemovedWhileTheApplicationRunsAreNoticed() throws IOException {
        assertThat(page("/boot")).contains("Error id");

        Path general = Files.writeString(pages.resolve("static/error/4xx.html"), "any client error");
        assertThat(page("/boot")).isEqualTo(page("/plain")).isEqualTo("any client error");

        Path exact = Files.writeString(pages.resolve("templates/error/404.html"), "template for [[${status}]]");
        assertThat(page("/boot")).isEqualTo(page("/plain")).isEqualTo("template for 404");

        Files.delete(exact);
        assertThat(page("/boot")).isEqualTo("any client error");

        Files.delete(general);
        assertThat(page("/boot")).contains("Error id");
    }

    private static String page(String area) {
        Answer answer = server.get(area + "/nowhere", "Accept", Servers.BROWSER);
        assertThat(answer.status()).isEqualTo(404);
        return answer.body();
    }
}
