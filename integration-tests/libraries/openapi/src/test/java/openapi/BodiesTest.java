package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

class BodiesTest {

    private static final Server SERVER = App.shared();
    private static final Document DOCUMENT = Document.at(SERVER, "/v3/api-docs");

    @ParameterizedTest
    @CsvSource({
        "get /plain, 500, application/problem+json",
        "get /text, 500, text/plain",
        "get /html, 500, text/html",
        "get /boot, 500, application/json text/html application/xml",
        "get /auto, 500, application/problem+json application/json text/html text/plain application/problem+xml",
        "get /files/{name}, 500, application/problem+json text/plain",
        "get /unsent, 400, application/problem+json",
        "get /unsent, 500, text/plain"
    })
    void aResponseHasOnlyTheMediaTypesThatItCanGet(String operation, int status, String types) {
        assertThat(DOCUMENT.types(operation, status)).containsExactly(types.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "get /bodies, 410, application/vnd.shop+json",
        "get /bodies, 422, application/vnd.shop+json",
        "get /java/computed, 423, */*"
    })
    void aBodyThatCannotBeDescribedGetsItsMediaTypeAlone(String operation, int status, String type) {
        assertThat(DOCUMENT.response(operation, status).path("content")).hasToString("{\"" + type + "\":{}}");
    }

    @Test
    void headGetsNoBody() {
        DOCUMENT.assertDescribes("head /methods", 410, SERVER.send("HEAD", "/methods?gone", null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"quantity\": 0}", "{\"quantity\": 1, \"size\": \"HUGE\"}", "{\"quantity\": }"})
    void theSchemaNamesEveryMemberOfARealProblem(String body) {
        Answer answer = SERVER.post("/items", body);
        DOCUMENT.assertDescribes("post /items", 400, answer);
        JsonNode problem = Document.parse(answer.body());
        JsonNode schemas = DOCUMENT.root().at("/components/schemas");
        assertThat(Document.names(problem)).isSubsetOf(Document.names(schemas.at("/Problem2/properties")));
        assertThat(Document.names(problem.at("/errors/0")))
                .isNotEmpty()
                .isSubsetOf(Document.names(schemas.at("/InputError/properties")));
        DOCUMENT.assertDescribes("post /boot/items", 400, SERVER.post("/boot/items", body));
    }

    @Test
    void theXmlOfAProblemHasTheSchemasNames() {
        Answer answer = SERVER.send(
                "POST",
                "/auto/items",
                "{\"quantity\": 0}",
                "Accept",
                "application/xml",
                "Content-Type",
                "application/json");
        JsonNode schemas = DOCUMENT.root().at("/components/schemas");
        assertThat(answer.type()).isEqualTo("application/problem+xml");
        assertThat(answer.body())
                .contains("<%s xmlns=\"%s\">"
                        .formatted(
                                schemas.at("/Problem2/xml/name").asText(),
                                schemas.at("/Problem2/xml/namespace").asText()))
                .contains("<errors><%s>"
                        .formatted(schemas.at("/InputError/xml/name").asText()));
    }

    @Test
    void bootsSchemaLetsAnApplicationAddAndDropMembers() {
        JsonNode schema = DOCUMENT.response("get /boot", 500).at("/content/application~1json/schema");
        assertThat(DOCUMENT.violations(schema, Document.parse("{\"timestamp\": 1, \"tenant\": \"a\"}")))
                .isEmpty();
        assertThat(DOCUMENT.violations(schema, Document.parse("{\"status\": \"500\"}")))
                .hasSize(1);
    }

    @Test
    void openApi30UnderAServletPathSaysTheSame() {
        try (Server server = App.start("--springdoc.api-docs.version=openapi_3_0", "--spring.mvc.servlet.path=/v1")) {
            Document older = Document.at(server, "/v1/v3/api-docs");
            assertThat(older.root().path("openapi").asText()).startsWith("3.0.");
            assertThat(DOCUMENT.root().path("openapi").asText()).startsWith("3.1.");
            for (String schema : new String[] {"Problem2", "InputError", "ErrorAttributes"}) {
                assertThat(older.root().requiredAt("/components/schemas/" + schema))
                        .isEqualTo(DOCUMENT.root().at("/components/schemas/" + schema));
            }
            older.assertDescribes("post /items", 400, server.post("/v1/items", "{\"quantity\": 0}"));
            // One shield's pattern has the servlet's path, and the other's does not.
            older.assertDescribes("get /prefixed", 500, server.json("/v1/prefixed?gone"));
            older.assertDescribes("get /text", 423, server.json("/v1/text?locked"));
        }
    }
}
