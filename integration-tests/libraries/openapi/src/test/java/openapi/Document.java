package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import support.Answer;
import support.Server;

/** An OpenAPI document as a client reads it. An operation is named as in {@code get /orders/{id}}. */
public record Document(JsonNode root) {

    /** What HTTP, Spring Security or the starter put on every reply. */
    private static final List<String> GENERAL_HEADERS = List.of(
            "cache-control",
            "connection",
            "content-language",
            "content-length",
            "content-type",
            "date",
            "expires",
            "pragma",
            "set-cookie",
            "vary",
            "x-content-type-options",
            "x-frame-options",
            "x-xss-protection");

    /** Fails if swagger-parser has anything to say. */
    public static Document at(Server server, String path) {
        Answer answer = server.json(path);
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(answer.body(), null, new ParseOptions());
        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths()).isNotEmpty();
        return new Document(parse(answer.body()));
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    List<String> operations() {
        List<String> operations = new ArrayList<>();
        for (String path : names(root.path("paths"))) {
            names(root.path("paths").path(path)).forEach(method -> operations.add(method + " " + path));
        }
        return operations;
    }

    public JsonNode responses(String operation) {
        String[] methodAndPath = operation.split(" ", 2);
        return root.required("paths")
                .required(methodAndPath[1])
                .required(methodAndPath[0])
                .required("responses");
    }

    /** Other than 200. */
    public List<String> statuses(String operation) {
        return names(responses(operation)).stream()
                .filter(status -> !status.equals("200"))
                .toList();
    }

    public JsonNode response(String operation, int status) {
        JsonNode responses = responses(operation);
        String key = Stream.of(String.valueOf(status), status / 100 + "XX")
                .filter(responses::has)
                .findFirst()
                .orElse("default");
        return responses.required(key);
    }

    public List<String> types(String operation, int status) {
        return names(response(operation, status).path("content"));
    }

    /** The reply has this status, and the media type, the headers and the body that the document gives for it. */
    public void assertDescribes(String operation, int status, Answer answer) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        JsonNode response = response(operation, status);
        assertThat(answer.response().headers().map().keySet().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .filter(name -> !GENERAL_HEADERS.contains(name)))
                .containsExactlyInAnyOrderElementsOf(names(response.path("headers")).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList());
        JsonNode content = response.path("content");
        if (answer.body().isEmpty()) {
            assertThat(content).isEmpty();
            return;
        }
        JsonNode schema = content.required(content.has(answer.type()) ? answer.type() : "*/*")
                .path("schema");
        if (!schema.isMissingNode() && !answer.type().endsWith("xml")) {
            JsonNode body = answer.type().endsWith("json") ? parse(answer.body()) : new TextNode(answer.body());
            assertThat(violations(schema, body)).as(answer.body()).isEmpty();
        }
    }

    public List<String> violations(JsonNode schema, JsonNode body) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", root.path("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(whole)
                .validate(body)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
