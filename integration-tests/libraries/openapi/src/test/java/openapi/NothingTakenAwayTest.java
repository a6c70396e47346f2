package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import support.Server;

class NothingTakenAwayTest {

    private static final List<String> DOCUMENTS = List.of("/v3/api-docs", "/v3/api-docs/some");

    private static List<Document> withoutTheStarter;

    @BeforeAll
    static void readTheApplicationsOwn() {
        List<String> ours = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("io.github.robustness."))
                .toList();
        try (Server server = App.start("--spring.autoconfigure.exclude=" + String.join(",", ours))) {
            assertThat(server.json("/plain?bug").id()).isNull();
            withoutTheStarter = read(server);
        }
    }

    /** Without the server's URL, which has its port. */
    private static List<Document> read(Server server) {
        return DOCUMENTS.stream()
                .map(path ->
                        new Document(((ObjectNode) Document.at(server, path).root()).without("servers")))
                .toList();
    }

    @Test
    void turnedOffTheDocumentsAreThoseWithoutTheStarter() {
        try (Server server = App.start("--robustness.openapi.enabled=false")) {
            assertThat(server.json("/plain?bug").id()).isNotNull();
            assertThat(read(server)).isEqualTo(withoutTheStarter);
        }
    }

    @Test
    void turnedOnOnlyResponsesAndSchemasAreAdded() {
        Document own = withoutTheStarter.get(0);
        Document document = read(App.shared()).get(0);
        assertThat(document.statuses("get /documented")).containsExactly("410", "500");
        assertThat(document.response("get /documented", 410).path("description").asText())
                .isEqualTo("Solved already");
        assertThat(Document.names(document.root().at("/components/schemas/Problem/properties")))
                .containsExactly("riddle");

        assertThat(((ObjectNode) document.root().path("paths")).remove("/actuator/shields"))
                .isNotNull();
        for (String operation : own.operations()) {
            ((ObjectNode) document.responses(operation)).retain(Document.names(own.responses(operation)));
        }
        ((ObjectNode) document.root().at("/components/schemas"))
                .remove(List.of("Problem2", "InputError", "ErrorAttributes"));
        assertThat(document).isEqualTo(own);
    }
}
