package advised;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import support.Answer;
import support.Logs;
import support.Server;

/** Failures that MVC never sees: Security's 401 and 403, and a filter's bug. */
class OfferedFailuresTest {

    private final Server server = Shops.withStarter();

    @ParameterizedTest
    @CsvSource({
        "/offer/private, none, 401, 40100",
        "/offer/private?entry=status, none, 401, 40100",
        "/offer/admin, ann, 403, 40300",
        "/offer/admin, none, 401, 40100"
    })
    void securitysRefusalsGoToTheHandlerForTheirType(String path, String token, int status, int code) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path, "X-Token", token);
            assertThat(answer.status()).isEqualTo(status);
            assertThat(answer.json()).containsEntry("code", code);
            assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
            assertThat(logs.only(answer).getLevel()).isEqualTo(Level.DEBUG);
        }
    }

    @Test
    void theChallengeIsKept() {
        assertThat(server.json("/offer/private").header("WWW-Authenticate")).isEqualTo("Token");
        Answer wrongPassword = server.json("/offer/ok", "Authorization", "Basic YW5uOm5v");
        assertThat(wrongPassword.json()).containsEntry("code", 40100);
        assertThat(wrongPassword.header("WWW-Authenticate")).startsWith("Basic");
    }

    @Test
    void theyAreOfferedOnlyWhereTheShieldSaysSo() {
        server.json("/a/private").problem(401);
    }

    @Test
    void theApplicationsOwn403IsNotSecuritys() {
        server.json("/offer/ok", "X-Token", "banned").problem(403);
        server.json("/offer/forbid").problem(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/offer/private?rethrow", "/narrow/private?rethrow", "/narrow/private?rethrow&entry=status"})
    void ifTheHandlerRethrowsTheBroadOneIsNotAskedAndTheStatusStands(String path) {
        server.json(path).problem(401);
    }

    @Test
    void aHandlerThatHasRethrownAControllersDenialIsNotAskedAgain() {
        Answer answer = server.json("/offer/fail/denied?rethrow", "X-Token", "ann");
        answer.problem(403);
        // MVC itself asks twice here, because Spring Data REST adds a second resolver.
        assertThat(answer.audit()).filteredOn("denied"::equals).hasSize(2);
    }

    /** The first is the advice's catch-all handler, the second a shield's catch-all. */
    @ParameterizedTest
    @ValueSource(strings = {"/offer/ok", "/soft/ok"})
    void aBugThatIsAnsweredWith200IsLoggedAndReportedAsABug(String path) {
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path, "X-Token", "bug");
            assertThat(answer.status()).isEqualTo(200);
            assertThat(logs.only(answer).getLevel()).isEqualTo(Level.ERROR);
            assertThat(answer.audit()).containsOnlyOnce("reported 200");
        }
    }

    @ParameterizedTest
    @CsvSource({"/sent/ok, bug, 500, ERROR, 1", "/sent/private, none, 401, DEBUG, 0"})
    void underSendStatusEverythingOfOursKeepsTheRealStatus(
            String path, String token, int status, String level, int reports) {
        long before = Shops.failures(server, "shield", "sent", "status", "" + status);
        try (Logs logs = new Logs()) {
            Answer answer = server.json(path, "X-Token", token);
            assertThat(answer.status()).isEqualTo(200);
            assertThat(logs.only(answer).getLevel()).hasToString(level);
            assertThat(logs.only(answer).getFormattedMessage())
                    .contains("status=" + status + " sent=200 outcome=rescued");
            assertThat(answer.audit())
                    .contains("sent RESCUED " + status + (status == 500 ? " IllegalStateException" : " SentError"));
            assertThat(answer.audit())
                    .filteredOn(("reported " + status)::equals)
                    .hasSize(reports);
        }
        assertThat(Shops.failures(server, "shield", "sent", "status", "" + status))
                .isEqualTo(before + 1);
    }

    @Test
    void anOfferedHandlerHasTheIdInTheMdc() {
        try (Logs logs = new Logs()) {
            Answer answer = server.json("/offer/ok", "X-Token", "bug");
            assertThat(answer.audit()).contains("mdc " + answer.id());
            assertThat(logs.only(answer).getMDCPropertyMap()).doesNotContainKey("failure.id");
        }
    }
}
