package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Server;

class SecurityTest {

    private static final String ANN =
            "Basic " + Base64.getEncoder().encodeToString("ann:secret".getBytes(StandardCharsets.UTF_8));

    private final Server server = Servers.shared();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/secure/ok",
                "/secure/plain/admin",
                "/secure/api/admin",
                "/secure/inside/admin",
                "/secure/inside/fail/denied",
                "/secure/plain/fail/denied",
                "/secure/inside/async/future/denied"
            })
    void a401KeepsItsChallengeAndA403Stays403(String path) {
        Answer anonymous = server.json(path);
        anonymous.problem(401);
        assertThat(anonymous.header("WWW-Authenticate")).startsWith("Basic realm=");
        assertThat(anonymous.header("X-Frame-Options")).isEqualTo("DENY");
        Answer known = server.json(path, "Authorization", ANN);
        known.problem(403);
        assertThat(known.header("WWW-Authenticate")).isNull();
    }

    @Test
    void aWrongPasswordIs401AndAMissingCsrfToken403() {
        server.json("/secure/plain/mine", "Authorization", "Basic eDp5").problem(401);
        assertThat(server.post("/secure/plain/echo", "{}", "Authorization", ANN).problem(403))
                .doesNotContainKey("detail");
    }

    @Test
    void aRequestThatTheFirewallRejectsIs400() {
        assertThat(server.json("/plain/ok;jsessionid=1").problem(400)).containsEntry("instance", "/plain/ok");
    }

    @Test
    void aShieldInsideSecurityStillAnswersOtherFailures() {
        assertThat(server.get("/secure/inside/fail/bug").header("X-Shield")).isEqualTo("inside");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fail/bug", "admin", "nothing/here", "async/future/bug"})
    void aRuleOutsideSecurityHasTheRequestScopeAndTheUser(String path) {
        assertThat(server.json("/secure/scoped/" + path, "Authorization", ANN).json())
                .containsEntry("visitor", "ann");
        assertThat(server.json("/secure/scoped/ok", "X-Throw-Early", "bug").json())
                .containsEntry("visitor", "nobody");
    }

    @Test
    void aRuleThatNamesSecuritysExceptionTakesIt() {
        assertThat(server.json("/secure/named/admin").problem(404)).containsKey("id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/form/plain/mine", "/form/inside/mine"})
    void formLoginRedirectsAndReturnsToTheSavedRequest(String path) {
        Answer challenge = server.get(path, "Accept", "text/html");
        assertThat(challenge.status()).isEqualTo(302);
        assertThat(challenge.header("Location")).contains("/login");
        Answer login = server.send(
                "POST",
                "/login",
                "username=ann&password=secret",
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Cookie",
                session(challenge));
        assertThat(login.header("Location")).contains(path);
        assertThat(server.get(path, "Cookie", session(login)).body()).isEqualTo("mine");
    }

    private static String session(Answer answer) {
        return answer.header("Set-Cookie").split(";", -1)[0];
    }
}
