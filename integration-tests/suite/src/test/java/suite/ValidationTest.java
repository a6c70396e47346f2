package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import support.Answer;
import support.Server;

class ValidationTest {

    private final Server server = Servers.shared();

    private static Map<String, String> error(String in, String field, String code, String message) {
        return Map.of("field", field, "in", in, "code", code, "message", message);
    }

    private static Map<String, String> inBody(String field, String pointer, String code, String message) {
        return Map.of("field", field, "pointer", pointer, "in", "body", "code", code, "message", message);
    }

    @Test
    void aBodysErrorsAreSortedAndHoldNoRejectedValue() {
        Answer answer = server.post(
                "/plain/valid/body",
                "{\"name\":\" \",\"coupon\":\"s3cret\",\"lines\":[{\"quantity\":0}]}",
                "Accept-Language",
                "en");
        assertThat(answer.problem(400).get("errors"))
                .isEqualTo(List.of(
                        inBody("coupon", "#/coupon", "Size", "size must be between 0 and 3"),
                        inBody("lines[0].quantity", "#/lines/0/quantity", "Min", "must be greater than or equal to 1"),
                        inBody("name", "#/name", "NotBlank", "must not be blank")));
        assertThat(answer.body()).doesNotContain("s3cret");
    }

    @Test
    void parametersAndPathVariablesAreNamedAsTheClientKnowsThem() {
        assertThat(server.json("/plain/valid/parameters/long?page_size=0", "Accept-Language", "en")
                        .problem(400)
                        .get("errors"))
                .isEqualTo(List.of(
                        error("query", "page_size", "Min", "must be greater than or equal to 1"),
                        error("path", "shelf", "Size", "size must be between 0 and 2")));
    }

    @Test
    void aFailedConversionDoesNotQuoteTheValue() {
        assertThat(server.json("/plain/valid/form?quantity=s3cret").problem(400).get("errors"))
                .isEqualTo(List.of(error("query", "quantity", "typeMismatch", "must be an integer")));
    }

    @Test
    void anUnreadableBodyIsPlaced() {
        assertThat(server.post("/plain/valid/body", "{\"lines\":[{\"quantity\":\"s3cret\"}]}")
                        .problem(400)
                        .get("errors"))
                .isEqualTo(List.of(
                        inBody("lines[0].quantity", "#/lines/0/quantity", "typeMismatch", "must be an integer")));
    }

    @Test
    void aServicesViolationIsABugUntilARuleSaysOtherwise() {
        assertThat(server.json("/plain/valid/service").problem(500)).doesNotContainKey("errors");
        assertThat(server.json("/api/valid/service", "Accept-Language", "en")
                        .problem(422)
                        .get("errors"))
                .isEqualTo(List.of(
                        Map.of("field", "quantity", "code", "Min", "message", "must be greater than or equal to 1")));
    }

    @Test
    void theBuiltInPageListsThem() {
        assertThat(server.get("/plain/valid/form?quantity=0", "Accept", "text/html")
                        .body())
                .contains("<li><b>quantity</b>");
    }

    @Test
    void titleDetailAndErrorsAreTranslated() {
        for (String from : List.of("X-Not-Thrown", "X-Throw-Early")) {
            assertThat(server.json("/api/fail/order", "Accept-Language", "fr", from, "order")
                            .problem(404))
                    .containsEntry("title", "Commande inconnue")
                    .containsEntry("detail", "Cette commande n'existe pas.");
        }
        assertThat(server.json("/plain/echo", "Accept-Language", "fr").problem(405))
                .containsEntry("detail", "Méthode GET refusée");
        assertThat(server.json("/plain/fail/conflict", "Accept-Language", "fr").problem(409))
                .containsEntry("detail", "Épuisé");
        assertThat(server.post("/plain/valid/body", "{}", "Accept-Language", "fr")
                        .problem(400)
                        .get("errors"))
                .isEqualTo(List.of(inBody("name", "#/name", "NotBlank", "ne doit pas être vide")));
    }

    @Test
    void theApplicationsLocaleResolverChoosesAndAMissingMessageNamesNoClass() {
        try (Server french = Servers.start(
                List.of(),
                "--spring.web.locale=fr",
                "--spring.web.locale-resolver=fixed",
                "--spring.messages.use-code-as-default-message=true")) {
            assertThat(french.json("/api/fail/order", "Accept-Language", "en").problem(404))
                    .containsEntry("title", "Commande inconnue");
            assertThat(french.json("/plain/fail/bug").body()).doesNotContain("IllegalState");
        }
    }
}
