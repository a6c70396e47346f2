package envelopes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import openapi.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** Envelopes, {@code send-status}, statuses from templates and {@code rules-first}, in the document and on the wire. */
class EnvelopesTest {

    private static final String JSON_SCHEMA = "/content/application~1json/schema";

    private static Server server;
    private static Document document;

    @BeforeAll
    static void start() {
        server = Server.start(Shop.class, List.of(), "--spring.config.name=envelopes");
        document = Document.at(server, "/v3/api-docs");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<String> violations(String operation, int status, String body) {
        return document.violations(document.response(operation, status).requiredAt(JSON_SCHEMA), Document.parse(body));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            get /members/item    | 409 500
            post /members/item   | 400 409 500
            get /always200/item  | 503
            get /mixed/item      | 500
            get /templated/item  | 500 default
            get /first/item      | 409 500 503
            """)
    void anOperationListsTheStatusesThatAreSent(String operation, String statuses) {
        assertThat(document.statuses(operation)).containsExactlyInAnyOrder(statuses.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "/members/item, soldOut, 409",
        "/members/item, bug, 500",
        "/always200/item, soldOut, 200",
        "/always200/item, 402, 200",
        "/always200/item, bug, 200",
        "/always200/item, arithmetic, 503",
        "/mixed/item, bug, 200",
        "/java/item, bug, 200",
        "/java/referenced, bug, 200",
        "/templated/item, 402, 402",
        "/templated/item, 500, 500",
        "/templated/item, bug, 500",
        "/first/item, soldOut, 409",
        "/first/item, overloaded, 503"
    })
    void theRealReplyIsTheDocumentedOne(String path, String failure, int status) {
        for (String accept : List.of("*/*", "application/json", "application/xml", "text/plain")) {
            document.assertDescribes("get " + path, status, server.get(path + "?" + failure, "Accept", accept));
        }
    }

    @Test
    void aTemplatesMembersHaveTheirTypes() {
        Answer answer = server.post("/members/item", "{\"name\": \"\", \"quantity\": 0}");
        document.assertDescribes("post /members/item", 400, answer);
        ObjectNode body = (ObjectNode) Document.parse(answer.body());
        assertThat(body.path("errors")).hasSize(2);
        for (String member : Document.names(body)) {
            ObjectNode wrong = body.deepCopy();
            wrong.putArray(member).add(true);
            assertThat(violations("post /members/item", 400, wrong.toString()))
                    .as(member)
                    .isNotEmpty();
            wrong.remove(member);
            assertThat(violations("post /members/item", 400, wrong.toString()))
                    .as(member)
                    .hasSize(1);
        }
    }

    /** springdoc lists the first success under a wildcard type, and the second under the type that it produces. */
    @ParameterizedTest
    @ValueSource(strings = {"get /always200/item", "post /always200/item"})
    void aSuccessKeepsItsSchemaWhereFailuresAreSentWith200(String operation) {
        assertThat(violations(operation, 200, server.json("/always200/item").body()))
                .isEmpty();
        assertThat(violations(operation, 200, server.json("/always200/item?bug").body()))
                .isEmpty();
        assertThat(violations(operation, 200, "{\"name\": \"Cup\", \"code\": 500}"))
                .isNotEmpty();
        assertThat(document.response(operation, 200).path("description").asText())
                .isEqualTo("OK\n\nAlso sent for a failure: `40901`");
        assertThat(document.response(operation, 200).path("x-error-codes")).hasToString("[\"40901\"]");
    }

    @Test
    void theSameHandlerUnderAnotherShieldKeepsItsPlainSuccess() {
        assertThat(Document.names(document.response("get /members/item", 200)))
                .containsExactly("description", "content");
        assertThat(document.types("get /members/item", 200)).containsExactly("*/*");
    }

    @Test
    void aGenericClassIsDescribedBesideTheSuccessThatUsesIt() {
        assertThat(document.response("get /java/item", 200).at(JSON_SCHEMA).findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/ResultItem", "#/components/schemas/Result");
    }

    @Test
    void aSuccessThatRefersToASharedResponseGetsItsOwnCopy() {
        assertThat(document.types("get /java/referenced", 200)).containsExactly("text/plain", "application/json");
        assertThat(Document.names(document.root().at("/components/responses/Word/content")))
                .containsExactly("text/plain");
    }

    @Test
    void aPageIsListedUnderItsRealStatus() {
        assertThat(document.types("get /mixed/item", 500)).containsExactly("text/html");
        document.assertDescribes("get /mixed/item", 500, server.get("/mixed/item?bug", "Accept", "text/html"));
    }

    @Test
    void equalTemplatesShareASchema() {
        assertThat(Document.names(document.root().at("/components/schemas")))
                .filteredOn(name -> name.startsWith("ErrorEnvelope"))
                .containsExactlyInAnyOrder("ErrorEnvelope", "ErrorEnvelope2");
    }

    @Test
    void aRuleThatGoesFirstIsListedBesideTheAdviceThatHasItsStatus() {
        assertThat(server.json("/first/item?soldOut").problem(409)).containsEntry("code", "SOLD_OUT");
        assertThat(document.response("get /first/item", 409).path("x-error-codes"))
                .hasToString("[\"SOLD_OUT\"]");
        Answer advised = server.json("/first/item?clash");
        assertThat(advised.status() + " " + advised.body()).isEqualTo("409 {\"complaint\":\"No\"}");
        assertThat(document.response("get /first/item", 409)
                        .at("/content/*~1*/schema/$ref")
                        .asText())
                .endsWith("/Refusal");
    }

    @Test
    void theCapacityPresetListsItsCodes() {
        assertThat(server.json("/first/item?overloaded").problem(503)).containsEntry("code", "OVERLOADED");
        assertThat(document.response("get /first/item", 503).path("x-error-codes"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("DATABASE_UNAVAILABLE", "DATABASE_BUSY", "DATABASE_TIMEOUT", "OVERLOADED");
    }

    @Test
    void buildingTheDocumentAgainOrForAGroupGivesTheSame() {
        assertThat(Document.at(server, "/v3/api-docs")).isEqualTo(document);
        Document group = Document.at(server, "/v3/api-docs/some");
        group.assertDescribes("get /always200/item", 200, server.json("/always200/item?soldOut"));
    }

    @Test
    void openApi30MarksWhatCanBeNullInItsOwnWay() {
        try (Server old = Server.start(
                Shop.class, List.of(), "--spring.config.name=envelopes", "--springdoc.api-docs.version=openapi_3_0")) {
            Document older = Document.at(old, "/v3/api-docs");
            String reference = older.response("get /members/item", 500)
                    .at(JSON_SCHEMA + "/$ref")
                    .asText();
            JsonNode members = older.root().requiredAt(reference.substring(1) + "/properties");
            assertThat(members.path("detail")).isEqualTo(Document.parse("{\"type\": \"string\", \"nullable\": true}"));
            assertThat(members.path("status")).hasToString("{\"type\":\"integer\"}");
            assertThat(members.path("data")).hasToString("{\"nullable\":true}");
        }
    }
}
