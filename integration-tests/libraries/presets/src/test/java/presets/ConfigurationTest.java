package presets;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.util.List;
import org.junit.jupiter.api.Test;
import support.Server;

class ConfigurationTest {

    private static final String DUPLICATE = "/data/duplicate/jdbc-client";

    private final Server server = App.server();

    @Test
    void javaTurnsOnOnlyThePresetsThatItNames() {
        assertThat(server.json("/java" + DUPLICATE).problem(409)).containsEntry("code", "DUPLICATE");
        App.assertBug("/java/resilience/rate");
    }

    @Test
    void anEnvironmentVariableTurnsThemOn() {
        assertThat(server.json("/env" + DUPLICATE).problem(409)).containsEntry("code", "DUPLICATE");
        assertThat(server.json("/env/resilience/rate").problem(429)).containsEntry("code", "RATE_LIMITED");
        App.assertBug("/env/upstream/jdk/500");
    }

    @Test
    void aPresetComesAfterANarrowRuleAndBeforeABroadOne() {
        assertThat(server.json("/own" + DUPLICATE).status()).isEqualTo(422);
        assertThat(server.json("/own/data/stale/repository").status()).isEqualTo(409);
        assertThat(server.json("/own/data/bug/grammar").status()).isEqualTo(503);
    }

    @Test
    void aDeclaredStatusIsKept() {
        assertThat(server.json("/with-presets/data/duplicate/declared").problem(410))
                .doesNotContainKey("code");
    }

    @Test
    void theDetailIsTranslated() {
        assertThat(server.json("/with-presets" + DUPLICATE, "Accept-Language", "fr")
                        .problem(409))
                .containsEntry("detail", "Cette valeur est déjà prise.");
        assertThat(server.json("/with-presets" + DUPLICATE, "Accept-Language", "en")
                        .problem(409))
                .containsEntry("detail", "A value that must be unique is already in use.");
    }

    @Test
    void theEndpointCountsEachRuleOfEachShield() {
        server.json("/env/resilience/bulkhead").problem(503);
        String report = server.json("/actuator/shields").body();
        String rules = "$.shields[?(@.name == 'env')].rules";
        assertThat(JsonPath.<List<String>>read(report, rules + "[*].rescues"))
                .containsExactly(
                        "data:EDIT_CONFLICT",
                        "data:DUPLICATE",
                        "data:INVALID_SORT",
                        "resilience:CIRCUIT_OPEN",
                        "resilience:BULKHEAD_FULL",
                        "resilience:RATE_LIMITED",
                        "resilience:TIME_LIMIT");
        assertThat(JsonPath.<List<Integer>>read(report, rules + "[3:5].hits")).containsExactly(0, 1);
    }
}
