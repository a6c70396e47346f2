package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

/** Spring's resource server, which sets a status and no body, and controllers that do the same. */
class EmptyErrorsTest {

    private final Server server = Servers.unconfigured();
    private final Server tuned = Servers.tuned();

    @Test
    void aGoodTokenSucceeds() {
        assertThat(server.get("/a/admin", "Authorization", Tokens.bearer("admin"))
                        .body())
                .isEqualTo("ok");
    }

    @Test
    void noTokenGetsTheFormatAndTheChallenge() {
        Answer answer = server.json("/a/private");
        answer.problem(401);
        assertThat(answer.header("WWW-Authenticate")).startsWith("Bearer");
    }

    @Test
    void aBadTokenToo() {
        Answer answer = server.json("/a/private", "Authorization", Tokens.ofAnotherIssuer());
        assertThat(answer.problem(401)).doesNotContainKey("detail");
        assertThat(answer.header("WWW-Authenticate")).contains("error=\"invalid_token\"");
    }

    @Test
    void aTokenWithoutTheScopeToo() {
        Answer answer = server.json("/a/admin", "Authorization", Tokens.bearer("read"));
        answer.problem(403);
        assertThat(answer.header("WWW-Authenticate")).contains("error=\"insufficient_scope\"");
    }

    @Test
    void aRuleForTheStatusApplies() {
        assertThat(tuned.get("/ruled/private").problem(401)).containsEntry("code", "SIGN_IN");
    }

    @Test
    void anAuthenticationExceptionThatEscapesIs401UnlessTheServiceFailed() {
        assertThat(server.json("/a/ok", "X-Throw", "credentials").problem(401)).doesNotContainKey("detail");
        server.json("/a/ok", "X-Throw", "service").problem(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403, 404, 503})
    void aControllersEmptyErrorStaysEmptyUnlessItIsAskedFor(int status) {
        Answer left = server.json("/a/bare/" + status);
        assertThat(left.status() + left.body() + left.id()).isEqualTo(status + "null");
        Answer caught = tuned.json("/empty/bare/" + status);
        caught.problem(status);
        assertThat(caught.header("X-Own")).isEqualTo("kept");
    }

    @Test
    void anErrorWithABodyAndAnEmptySuccessAreLeftAlone() {
        Answer own = tuned.get("/empty/bare/404?body=own");
        assertThat(own.status() + own.body() + own.id()).isEqualTo("404ownnull");
        Answer success = tuned.get("/empty/bare/202");
        assertThat(success.status() + success.body() + success.id()).isEqualTo("202null");
    }
}
