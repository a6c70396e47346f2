package advised;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import support.Answer;
import support.Logs;
import support.Server;

class RulesFirstTest {

    private final Server server = Shops.withStarter();

    @ParameterizedTest
    @CsvSource({
        "/first/fail/missing, ann, 404, BY_RULE",
        "/first/callable/missing, ann, 404, BY_RULE",
        "/first/fail/stale, ann, 409, EDIT_CONFLICT",
        "/first/nowhere, ann, 404, BY_STATUS",
        // The token filter gives its exception to MVC's resolvers itself.
        "/first/ok, expired, 401, BY_RULE",
        // The catch-all of a shield further in does not take what this shield's rule has claimed.
        "/nested/fail/missing, ann, 404, BY_RULE",
        "/nested/nowhere, ann, 404, BY_STATUS",
        // Security still chooses between 401 and 403.
        "/first/fail/denied, ann, 403, BY_RULE",
        "/first/fail/denied, none, 401, BY_RULE"
    })
    void aRuleOrAPresetGoesAheadOfTheAdvice(String path, String token, int status, String code) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path, "X-Token", token);
            assertThat(answer.problem(status)).containsEntry("code", code);
            assertThat(logs.only(answer).getFormattedMessage()).contains("shield=first", "outcome=rescued");
            assertThat(logs.ours()).hasSize(1);
            assertThat(answer.audit()).filteredOn("rule"::equals).hasSizeLessThan(2);
        }
    }

    @Test
    void withoutTheKeyTheAdviceGoesFirst() {
        assertThat(server.json("/behind/fail/missing").json()).containsEntry("code", 40400);
    }

    @Test
    void aRuleGoesAheadOfALibrarysAdviceToo() {
        assertThat(server.json("/rest/shelves/7").body()).isEmpty();
        assertThat(server.json("/rest/shelves/moved").problem(404)).containsEntry("code", "BY_STATUS");
    }

    @Test
    void aControllersOwnHandlerStaysAheadOfTheRules() {
        assertThat(server.json("/first/fail/local").json()).containsEntry("code", 40901);
    }

    @Test
    void broadRulesStayBehindTheAdvice() {
        assertThat(server.json("/first/fail/bug").json()).containsEntry("code", 50000);
        assertThat(server.json("/first/fail/rethrow").problem(500)).containsEntry("code", "BY_BROAD_RULE");
    }

    @Test
    void whenTheRulePassesTheAdviceAnswersAsItDoesWithoutTheRule() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/first/fail/soft");
            assertThat(answer.audit()).containsExactly("rule", "default COMPLETED 200");
            assertThat(logs.only(answer).getFormattedMessage()).contains("shield=first", "outcome=handled");
            assertThat(answer.body()).isEqualTo(server.json("/a/fail/soft").body());
        }
    }

    @Test
    void aRuleThatThrowsEndsInTheLastResort() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/first/fail/down");
            assertThat(answer.status() + " " + answer.body()).isEqualTo("500 Sorry, an error occurred.");
            assertThat(answer.audit()).containsOnlyOnce("rule");
            assertThat(logs.with(answer.id())).hasSize(2);
        }
    }
}
