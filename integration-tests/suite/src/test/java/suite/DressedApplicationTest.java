package suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import support.Answer;
import support.Logs;
import support.Server;

/** With a context path, compression, virtual threads, its own error pages, and {@code /error} denied by Security. */
class DressedApplicationTest {

    private static Server server;

    /** Registers two pages by reflection, since {@code ErrorPage} is in another package on each Boot line. */
    static class ErrorPages implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
        @Override
        public void customize(ConfigurableWebServerFactory factory) {
            Method add = ReflectionUtils.findMethod(factory.getClass(), "addErrorPages", (Class<?>[]) null);
            Class<?> type = add.getParameterTypes()[0].getComponentType();
            Constructor<?> page = ClassUtils.getConstructorIfAvailable(type, HttpStatus.class, String.class);
            Object[] pages = (Object[]) Array.newInstance(type, 2);
            pages[0] = BeanUtils.instantiateClass(page, HttpStatus.LOCKED, "/plain/ok");
            pages[1] = BeanUtils.instantiateClass(page, HttpStatus.TOO_EARLY, "/plain/fail/bug");
            ReflectionUtils.invokeMethod(add, factory, (Object) pages);
        }
    }

    @BeforeAll
    static void start() {
        server = Servers.start(List.of(ErrorPages.class), "--spring.profiles.active=dressed");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void pathsAreWithinTheContextPath() {
        assertThat(server.get("/shop/api/fail/order").problem(404)).containsEntry("instance", "/shop/api/fail/order");
    }

    @Test
    void nothingDependsOnTheErrorPath() {
        server.json("/shop/error").problem(403);
        server.json("/shop/plain/nothing/here").problem(404);
        server.json("/shop/plain/fail/bug").problem(500);
        assertThat(server.json("/shop/secure/plain/admin").problem(401)).containsKey("id");
    }

    @Test
    void aCompressedReplyIsWhole() throws IOException {
        Answer answer = server.json("/shop/plain/fail/bug", "Accept-Encoding", "gzip");
        // Jetty compresses no error.
        assertThat(answer.header("Content-Encoding")).isEqualTo(Server.COMBINATION.endsWith("tomcat") ? "gzip" : null);
        assertThat(unzip(answer)).startsWith("{").contains(answer.id()).endsWith("}");
        Answer abandoned = server.get("/shop/plain/abandon", "Accept-Encoding", "gzip");
        assertThat(unzip(abandoned)).isEqualTo("Sorry, an error occurred.");
    }

    private static String unzip(Answer answer) throws IOException {
        if (answer.header("Content-Encoding") == null) {
            return answer.body();
        }
        return new String(
                new GZIPInputStream(new ByteArrayInputStream(answer.response().body())).readAllBytes(),
                StandardCharsets.UTF_8);
    }

    @Test
    void aCompressedDownloadIsAbortedToo() {
        assertThatThrownBy(() -> server.get("/shop/plain/download/bug", "Accept-Encoding", "gzip"))
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledForJreRange(min = org.junit.jupiter.api.condition.JRE.JAVA_21)
    void aVirtualThreadIsRescued() {
        Answer answer = server.json("/shop/plain/thread");
        answer.problem(500);
        assertThat(answer.header("X-Thread")).startsWith("VirtualThread");
        server.json("/shop/api/async/callable/order").problem(404);
    }

    @Test
    void theApplicationsOwnErrorPagesAreFoundByBootsConvention() {
        Answer exact = server.get("/shop/plain/nothing/here", "Accept", "text/html", "Accept-Language", "en");
        assertThat(exact.body()).contains("own 404: 404 Not Found /shop/plain/nothing/here AD id=" + exact.id());
        assertThat(server.get("/shop/plain/echo", "Accept", "text/html").body()).contains("own static 4xx");
        Answer fromFilter = server.get("/shop/plain/ok", "Accept", "text/html", "X-Throw-Early", "bug");
        assertThat(fromFilter.status() + " " + fromFilter.type()).isEqualTo("500 text/html");
        assertThat(fromFilter.body()).contains("own error: 500 [] [null] [null]", "href=\"/shop/\"");
    }

    @Test
    void theContainerServesAnErrorPageUnderTheFailuresStatus() {
        Answer answer = server.get("/shop/plain/send/423", "Accept", "text/html");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("423 fine");
        assertThat(answer.id()).hasSize(16);
        assertThat(answer.audit())
                .containsOnlyOnce("default RESCUED 423 SentError")
                .hasSize(2);
    }

    @Test
    void anErrorPageThatThrowsGivesWayToTheConvention() {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/shop/plain/send/425", "Accept", "text/html");
            assertThat(answer.status()).isEqualTo(425);
            assertThat(answer.body()).contains("own static 4xx");
            answer.audit();
            assertThat(logs.with(answer.id())).hasSize(2).first().asString().contains("Reply failed");
        }
    }

    @Test
    void aPageHasTheSharedModelAndTheUserAsUnderBoot() {
        Answer answer = server.get(
                "/shop/secure/plain/admin",
                "Accept",
                "text/html",
                "Authorization",
                "Basic " + HttpHeaders.encodeBasicAuth("ann", "secret", null));
        assertThat(answer.status() + answer.body()).startsWith("403<p>SHOP, ann</p>");
    }

    @Test
    void aConventionalPageThatBreaksKeepsTheStatus() {
        try (Logs logs = new Logs()) {
            Answer answer = server.get("/shop/error", "Accept", "text/html", "X-Layout", "down");
            assertThat(answer.status()).isEqualTo(403);
            assertThat(answer.body()).contains("<h1>Forbidden</h1>");
            answer.audit();
            assertThat(logs.with(answer.id())).hasSize(2).first().asString().contains("Reply failed");
        }
    }

    @Test
    void aProxysPrefixIsInThePathOfAnAsyncFailureToo() {
        // As long as the context path: with any other length, Jetty itself fails to dispatch.
        for (String path : List.of("/plain/fail/bug", "/plain/async/future/bug")) {
            assertThat(server.json("/shop" + path, "X-Forwarded-Prefix", "/gate")
                            .problem(500))
                    .containsEntry("instance", "/gate" + path);
        }
    }

    @Test
    void aRedirectKeepsTheContextPath() {
        assertThat(server.get("/shop/away/fail/order?message=home").header("Location"))
                .isEqualTo("/shop/home?from=%2Fshop%2Faway%2Ffail%2Forder");
        assertThat(server.get("/shop/away/fail/bug?id=1").status()).isEqualTo(500);
    }
}
