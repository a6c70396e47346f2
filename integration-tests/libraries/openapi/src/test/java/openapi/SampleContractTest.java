package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.shop.ShopApplication;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** The sample's real replies, against its own document. */
class SampleContractTest {

    private static final String QUOTE = "post /api/orders/quote";

    private static Server shop;
    private static Document document;

    @BeforeAll
    static void start() {
        shop = Server.start(ShopApplication.class, List.of(), "--logging.level.root=off");
        document = Document.at(shop, "/v3/api-docs");
    }

    @AfterAll
    static void stop() {
        shop.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/api/orders/{id}, /api/orders/7, 404",
        "/api/orders/{id}, /api/orders/seven, 400",
        "/api/orders, /api/orders?limit=500, 400",
        "/api/orders, /api/orders?limit=many, 400",
        "/api/orders/{id}/invoice, /api/orders/1/invoice, 500",
        "/api/orders/{id}/stock, /api/orders/1/stock, 503",
        "/api/orders/{id}/tracking, /api/orders/1/tracking, 503",
        "/api/orders/{id}/tracking, /api/orders/7/tracking, 404",
        "/api/orders/{id}/label, /api/orders/1/label, 502",
        "/legacy/orders/{id}, /legacy/orders/7, 404",
        "/legacy/orders/{id}, /legacy/orders/seven, 400",
        "/legacy/orders/{id}/invoice, /legacy/orders/1/invoice, 500",
        "/legacy/orders/{id}/stock, /legacy/orders/1/stock, 500"
    })
    void aFailureIsAsDocumentedForEveryClient(String template, String path, int status) {
        for (String accept : List.of("application/json", "*/*", "text/html")) {
            document.assertDescribes("get " + template, status, shop.get(path, "Accept", accept));
        }
    }

    @Test
    void aFiltersFailureIsAsDocumentedForEveryOperation() {
        assertThat(document.operations()).hasSizeGreaterThan(10).contains(QUOTE);
        for (String operation : document.operations()) {
            String path = operation.split(" ", 2)[1].replace("{id}", "1") + "?after=7";
            if (operation.startsWith("get /mobile/")) {
                document.assertDescribes(operation, 200, shop.json(path.replace("{name}", "winter")));
            } else if (operation.startsWith("get ")) {
                document.assertDescribes(operation, 404, shop.json(path));
            } else if (path.startsWith("/api/")) {
                document.assertDescribes(operation, 404, shop.post(path, "{}"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"item\": ",
                "[]",
                "{\"item\": \"Cup\", \"quantity\": 1, \"gifts\": [{\"paper\": \"silk\"}]}",
                "{\"item\": \"\", \"quantity\": 0}",
                "{\"item\": \"Cup\", \"quantity\": \"many\"}"
            })
    void aBadBodyIsAsDocumented(String body) {
        Answer answer = shop.post("/api/orders/quote", body);
        assertThat(answer.json()).containsKey("errors");
        document.assertDescribes(QUOTE, 400, answer);
    }

    @Test
    void theMobileApiDocumentsItsSuccessesAndFailuresUnder200() {
        Answer invalid = shop.post("/mobile/coupons", "{\"name\": \"\"}");
        assertThat(invalid.json()).containsEntry("code", 40000).containsEntry("msg", "Please enter a coupon");
        document.assertDescribes("post /mobile/coupons", 200, invalid);
        assertThat(document.statuses("post /mobile/coupons")).isEmpty();

        JsonNode schema = document.response("post /mobile/coupons", 200).at("/content/application~1json/schema");
        Answer success = shop.post("/mobile/coupons", "{\"name\": \"winter\"}");
        assertThat(success.json()).containsEntry("data", 10);
        assertThat(document.violations(schema, Document.parse(success.body()))).isEmpty();
    }

    @Test
    void theApiListsItsRulesAndNoOthers() {
        assertThat(document.statuses("get /api/orders/{id}")).containsExactly("400", "404", "500", "502", "503", "504");
        assertThat(document.statuses("get /api/orders/report")).containsExactly("404", "500", "502", "503", "504");
        assertThat(document.statuses("get /legacy/orders/{id}")).containsExactly("400", "404", "500");
        assertThat(document.types("get /api/orders/{id}", 500)).containsExactly("application/problem+json");
        assertThat(document.response("get /api/orders/{id}", 404)
                        .path("description")
                        .asText())
                .isEqualTo("Not Found: `NO_SUCH_ORDER`");
    }

    @Test
    void theSchemaRefusesWhatNoShieldSends() {
        Answer answer = shop.json("/api/orders?limit=500");
        JsonNode schema = document.response(QUOTE, 400).at("/content/application~1problem+json/schema");
        ObjectNode body = (ObjectNode) Document.parse(answer.body());
        body.put("status", "400").remove("id");
        ((ObjectNode) body.at("/errors/0")).put("in", "nowhere");
        assertThat(document.violations(schema, body)).hasSize(3);
    }
}
