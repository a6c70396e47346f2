package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Server;

/** Which statuses an operation lists, and that the real replies are those. */
class RulesTest {

    private static final Server SERVER = App.shared();
    private static final Document DOCUMENT = Document.at(SERVER, "/v3/api-docs");

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            get /plain             | 410 500                     | an unchecked exception's rule, and the catch-all
            post /items            | 400 410 500                 | 400 where there is input
            get /checked/none      | 410 500 503                 | a checked exception's only with causes
            get /checked/declared  | 410 424 500 503             | or where it is declared
            post /checked/items    | 400 410 422 500 503         | or where MVC throws it for the input
            get /text              | 423 500                     | an inner catch-all hides the outer rules
            get /methods           | 410 500                     | a shield for other methods
            post /methods          | 403 500                     | an inner rule for a superclass hides one
            get /files/{name}      | 400 410 423 500             | a shield over a part of the template
            get /tree/{name}       | 400 410 423 500             | a shield deep inside the rest of a path
            get /files/own         | 423 500                     | a literal path beside a template
            get /presets           | 409 429 500 502 503 504 599 | presets
            get /presets/excluded  | 410 500                     | an excluded path
            get /statuses          | 4XX 409 500 502             | rules for a status, and a declared one
            get /bodies            | 204 303 410 422 500 502     | a redirect, and no content
            get /java              | 410 423 500                 | a callback's status is left out, and it may pass
            get /java/computed     | 423                         | a computed status is left out
            get /java/defaults     | 423                         | as is one that the defaults' callback may set
            get /renamed           | 423 500                     | a path that the application renamed
            """)
    void anOperationListsWhatItsShieldsAnswer(String operation, String statuses, String why) {
        assertThat(DOCUMENT.statuses(operation)).as(why).containsExactly(statuses.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "/plain, /plain?gone, 410",
        "/plain, /plain?bug, 500",
        "/checked/declared, /checked/declared, 424",
        "/text, /text?gone, 500",
        "/text, /text?locked, 423",
        "/html, /html?bug, 500",
        "/auto, /auto?bug, 500",
        "/boot, /boot?bug, 500",
        "/boot, /boot?gone, 410",
        "/files/{name}, /files/public?gone, 410",
        "/files/{name}, /files/secret?gone, 500",
        "/files/{name}, /files/secret?locked, 423",
        "/tree/{name}, /tree/a/b/c?locked, 423",
        "/statuses, /statuses?409, 409",
        "/statuses, /statuses?404, 404",
        "/statuses, /statuses?annotated, 502",
        "/bodies, /bodies?gone, 410",
        "/bodies, /bodies?locked, 303",
        "/bodies, /bodies?refused, 204",
        "/bodies, /bodies?annotated, 502",
        "/bodies, /bodies?arithmetic, 422",
        "/bodies, /bodies?bug, 500",
        "/java, /java?locked, 423",
        "/java, /java?gone, 410",
        "/java/computed, /java/computed?locked, 423",
        "/java/defaults, /java/defaults?locked, 423",
        "/unsent, /unsent?count=many, 400"
    })
    void theRealReplyIsTheDocumentedOne(String template, String path, int status) {
        for (String accept : new String[] {"*/*", "application/json", "application/xml", "text/html", "text/plain"}) {
            DOCUMENT.assertDescribes("get " + template, status, SERVER.get(path, "Accept", accept));
        }
    }

    @Test
    void aResponseHasTheCodesOfAllItsRules() {
        assertThat(DOCUMENT.response("get /presets", 409).path("x-error-codes"))
                .hasToString("[\"EDIT_CONFLICT\",\"DUPLICATE\"]");
        assertThat(DOCUMENT.response("get /presets", 503).path("description").asText())
                .isEqualTo("Service Unavailable: `CIRCUIT_OPEN`, `BULKHEAD_FULL`");
    }

    @Test
    void aRuleForViolationsIsListedUnder400WhereThereIsInput() {
        Answer answer = SERVER.json("/checked/proxied?count=0");
        DOCUMENT.assertDescribes("get /checked/proxied", 400, answer);
        assertThat(answer.problem(400)).containsEntry("code", "VIOLATED");
        assertThat(DOCUMENT.response("get /checked/proxied", 400).path("x-error-codes"))
                .hasToString("[\"VIOLATED\"]");
        assertThat(DOCUMENT.response("get /checked/none", 500).path("x-error-codes"))
                .hasToString("[\"VIOLATED\"]");
    }

    @Test
    void aPresetIsNotListedWhereARuleTakesItsFailureFirst() {
        // The rule for RestClientException leaves the upstream preset only a DecodingException.
        assertThat(DOCUMENT.response("get /presets", 502).path("x-error-codes"))
                .hasToString("[\"UPSTREAM_UNREADABLE\"]");
        assertThat(DOCUMENT.response("get /presets", 504).path("x-error-codes")).hasToString("[\"TIME_LIMIT\"]");
    }

    @Test
    void noCallbackIsRunToWriteTheDocument() {
        int before = App.CALLBACKS.get();
        assertThat(Document.at(SERVER, "/v3/api-docs")).isEqualTo(DOCUMENT);
        assertThat(App.CALLBACKS).hasValue(before);
    }

    @Test
    void aGroupGetsTheSame() {
        Document group = Document.at(SERVER, "/v3/api-docs/some");
        assertThat(group.operations())
                .hasSize(6)
                .allSatisfy(operation -> assertThat(group.statuses(operation)).isEqualTo(DOCUMENT.statuses(operation)));
        group.assertDescribes("get /plain", 410, SERVER.json("/plain?gone"));
    }
}
