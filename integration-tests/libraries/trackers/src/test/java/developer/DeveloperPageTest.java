package developer;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** What the local developer sees. */
class DeveloperPageTest {

    private static Server server;

    @BeforeAll
    static void start() {
        server = ShopApp.start(List.of(), "--robustness.developer-page.enabled=true");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Document page(String path, String... headers) {
        Answer answer = server.get(
                path,
                Stream.concat(Stream.of("Accept", "text/html"), Stream.of(headers))
                        .toArray(String[]::new));
        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.type()).isEqualTo("text/html");
        assertThat(answer.body()).contains(answer.id());
        assertThat(answer.header("Content-Security-Policy")).startsWith("default-src 'none'");
        return Jsoup.parse(answer.body());
    }

    @Test
    void aBrowserGetsTheExceptionItsSourceItsCauseTheRequestAndTheShields() {
        Document page = page("/passing/bug?size=large", "X-Till", "7");
        assertThat(page.select("h1").text()).isEqualTo("java.lang.IllegalStateException");
        assertThat(page.select("header .message").text()).isEqualTo("No tax rate");
        assertThat(page.select("details[open] mark").eachText())
                .containsExactly(
                        "throw new IllegalStateException(message, e);",
                        "return String.valueOf(Integer.parseInt(\"<script>alert('source')</script>\"));");
        assertThat(page.selectFirst("details[open]").select(".line")).hasSize(11);
        assertThat(page.select("h2").eachText()).contains("Caused by java.lang.NumberFormatException");
        assertThat(page.select(".folded:not([open])").text()).contains("DispatcherServlet.doDispatch");
        assertThat(page.select("dl").text())
                .contains("route /{shield}/bug", "size large")
                .containsIgnoringCase("x-till 7");
        assertThat(page.select(".shields li").eachText())
                .containsExactly("passing passed it on", "default answered with its catch-all");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/bug", "/boot/bug", "/viewed/bug"})
    void itTakesThePlaceOfTheApplicationsOwnPage(String path) {
        assertThat(page(path).select("mark")).isNotEmpty();
        assertThat(server.get(path, "Accept", "text/html", "Via", "1.1 proxy").body())
                .contains("Our own");
    }

    @Test
    void theRuleThatItOffersMapsTheException(@TempDir Path folder) throws IOException {
        Path rule = Files.writeString(
                folder.resolve("rule.yml"), page("/bug").selectFirst(".rule").wholeText());
        try (Server mended = ShopApp.start(List.of(), "--spring.config.additional-location=" + rule.toUri())) {
            assertThat(mended.json("/bug").problem(422)).containsEntry("detail", "Say what the caller can do.");
        }
    }

    @Test
    void aProblemGetsTheSameAsDebugAndTextGetsTheTrace() {
        Answer answer = server.json("/bug");
        answer.problem(500);
        for (String json : List.of(answer.body(), server.json("/boot/bug").body())) {
            assertThat(JsonPath.<String>read(json, "$.debug.exception")).isEqualTo("java.lang.IllegalStateException");
            assertThat(JsonPath.<String>read(json, "$.debug.source.lines[5]"))
                    .contains("throw new IllegalStateException");
            assertThat(JsonPath.<String>read(json, "$.debug.causes[0].exception"))
                    .endsWith("NumberFormatException");
        }
        Answer text = server.get("/bug", "Accept", "text/plain");
        assertThat(text.type()).isEqualTo("text/plain");
        assertThat(text.body())
                .startsWith("java.lang.IllegalStateException: No tax rate\n\tat developer.ShopApp.total(ShopApp.java:")
                .contains("\nCaused by: java.lang.NumberFormatException");
    }

    @ParameterizedTest
    @CsvSource({"/mapped, 501", "/nowhere, 404"})
    void aRulesReplyAndA4xxAreAsUsual(String path, int status) {
        assertThat(server.json(path).problem(status)).doesNotContainKey("debug");
    }

    @Test
    void markupStaysTextAndNothingActsOrLoads() {
        String markup = "</pre></title><img src=x onerror=alert(1)>'\"&amp;%s";
        Document page =
                page("/bug?message=" + Server.encode(markup) + "&" + Server.encode("<b>") + "=1", "X-Note", markup);
        assertThat(page.select("script, img, a, form, link, iframe, [src], [onerror], dt b"))
                .isEmpty();
        assertThat(page.select("style").html()).doesNotContain("url(", "@import");
        assertThat(page.select("header .message").text()).isEqualTo(markup);
        assertThat(page.select("dd").eachText()).filteredOn(markup::equals).hasSize(2);
        assertThat(page.select("mark").text()).contains("<script>alert('source')</script>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/html", "application/json", "text/plain"})
    void noCredentialAppearsEvenWhereAMessageQuotesIt(String accept) {
        String body = server.send(
                        "POST",
                        "/quotes?access_token=hush%2F1&apiKey=hush2&next=" + Server.encode("/a?token=hush3")
                                + "&size=large",
                        "password=hush+4",
                        "Accept",
                        accept,
                        "Content-Type",
                        "application/x-www-form-urlencoded",
                        "Authorization",
                        "Bearer hush5",
                        "Cookie",
                        "theme=hush6; JSESSIONID=hush7",
                        "X-Api-Key",
                        "hush8",
                        "Referer",
                        "http://localhost/login?secret=hush9")
                .body();
        assertThat(body).contains("Refused", "size=large").doesNotContain("hush");
    }

    @Test
    void aCookieThatIsOnlyAFlagMasksNothingButItself() {
        Document page = page("/bug?message=Order+1", "Cookie", "sidebar=1");
        assertThat(page.select("header .message").text()).isEqualTo("Order 1");
        assertThat(page.select("dl").text()).contains("sidebar ••••••");
    }

    @Test
    void aCredentialInThePathIsMasked() {
        assertThat(page("/reset/hush10;jsessionid=hush11").html())
                .contains("/reset/")
                .doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource({
        "developer.ShopApp, ../../resources/shop.yml",
        "developer.ShopApp, ../trackers/TrackedApp.java",
        "../resources/.Shop, shop.yml",
        "developer.ShopApp, Absent.java"
    })
    void aMadeUpFrameIsShownWithoutSource(String type, String file) {
        Document page = page("/made-up?type=" + Server.encode(type) + "&file=" + Server.encode(file));
        assertThat(page.select("main > div").text()).contains(file + ":2");
        assertThat(page.select(".source")).isEmpty();
    }
}
