package openapi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import support.Answer;
import support.Server;

/** In rules.yml, {@code spring.security.filter.order} puts Security's filter between two shields. */
class SecurityOrderTest {

    private static final Server SERVER = App.shared();
    private static final Document DOCUMENT = Document.at(SERVER, "/v3/api-docs");

    @Test
    void aCatchAllOutsideSecurityHidesAnOuterRuleForItsRefusals() {
        Answer answer = SERVER.json("/guarded/outside");
        assertThat(answer.status() + " " + answer.body()).isEqualTo("403 Forbidden");
        assertThat(DOCUMENT.statuses("get /guarded/outside")).containsExactly("500");
    }

    @Test
    void aCatchAllInsideSecurityLeavesItsRefusalsToTheOuterRule() {
        Answer answer = SERVER.json("/guarded/inside");
        assertThat(answer.problem(403)).containsEntry("code", "KEEP_OUT");
        DOCUMENT.assertDescribes("get /guarded/inside", 403, answer);
    }
}
