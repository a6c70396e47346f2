package migration.violations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import migration.Migration;
import openapi.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;

class ViolationsTest {

    private static Migration bookings;
    private static Document document;

    @BeforeAll
    static void start() {
        bookings = Migration.start(
                Bookings.class, Before.class, List.of(After.class), "--springdoc.api-docs.enabled=true");
        document = Document.at(bookings.after(), "/v3/api-docs");
    }

    @AfterAll
    static void stop() {
        bookings.close();
    }

    private static String body(String code, String description, String request, String violations) {
        return """
                {"errorCode": "%s", "description": "%s", "path": "%s", "violations": %s}
                """.formatted(code, description, request.split(" ", -1)[1], violations);
    }

    private static JsonNode schema() {
        return document.response("post /bookings", 500).requiredAt("/content/application~1json/schema");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a business failure    | POST /bookings {"room": "12"} |               | 409 | ROOM_TAKEN            | Room 12 is taken
            malformed JSON        | POST /bookings {"room":       |               | 400 | BAD_REQUEST           | Bad Request
            a bug                 | POST /bookings {"room": "1"}  |               | 500 | INTERNAL_SERVER_ERROR | Internal Server Error
            a refusal by a filter | POST /bookings {}             | X-Calls: 101  | 429 | QUOTA_USED            | No calls are left today
            a bug in a filter     | POST /bookings {}             | X-Calls: many | 500 | INTERNAL_SERVER_ERROR | Internal Server Error
            """)
    void clientsSeeNoChangeAndTheOperationDocumentsIt(
            String what, String request, String header, int status, String code, String description) {
        Answer answer = bookings.assertSame(request, header, status, body(code, description, request, "[]"));
        document.assertDescribes("post /bookings", status, answer);
    }

    @Test
    void constraintsAreListedAsBefore() {
        String request = "POST /bookings {\"room\": \"\", \"guests\": [{\"age\": 30}, {\"age\": -1}]}";
        Answer answer =
                bookings.assertSame(request, null, 400, body("VALIDATION_FAILED", "Validation failed", request, """
                [{"property": "guests[1].age", "constraint": "Positive", "reason": "must be greater than 0"},
                 {"property": "room", "constraint": "NotBlank", "reason": "must not be blank"}]
                """));
        document.assertDescribes("post /bookings", 400, answer);
    }

    /** An operation lists these statuses only if a rule names them. Their bodies have the same schema. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an unknown path  | GET /nowhere            |                  | 404 | NOT_FOUND    | Not Found
            no credentials   | POST /admin/bookings {} |                  | 401 | UNAUTHORIZED | Unauthorized
            a wrong password | POST /admin/bookings {} | User: ann:wrong  | 401 | UNAUTHORIZED | Unauthorized
            a missing role   | POST /admin/bookings {} | User: ann:secret | 403 | FORBIDDEN    | Forbidden
            """)
    void clientsSeeNoChangeOutsideOfOperations(
            String what, String request, String header, int status, String code, String description) {
        Answer answer = bookings.assertSame(request, header, status, body(code, description, request, "[]"));
        assertThat(document.violations(schema(), Document.parse(answer.body()))).isEmpty();
    }

    @Test
    void theSchemaIsTheJavaClassWithItsAnnotations() {
        assertThat(schema().path("$ref").asText()).isEqualTo("#/components/schemas/ApiError");
        JsonNode wrong = Document.parse(body("X", "Y", "GET /", "[{\"property\": 1, \"reason\": \"Z\"}]"));
        assertThat(document.violations(schema(), wrong)).hasSize(2);
    }
}
