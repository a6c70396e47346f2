package adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import support.Server;

/** A configuration file may exclude a feature's auto-configuration by the name that it had in an earlier release. */
class ReleasedNamesTest {
    private static final String OLD = "io.github.robustness.internal.leaf.";
    private static final String TODAYS = "io.github.robustness.internal.feature.";

    @Test
    void anExclusionByTheOldNameStillHolds() {
        assertThat(beansOf(Servers.unconfigured())).contains(TODAYS + "boot.BootFormatConfiguration");

        try (Server without = Server.start(
                Shop.class, List.of(), "--spring.autoconfigure.exclude=" + OLD + "boot.BootFormatConfiguration")) {
            assertThat(beansOf(without)).doesNotContain(TODAYS + "boot.BootFormatConfiguration");
        }
    }

    private static Stream<String> beansOf(Server server) {
        return Stream.of(server.context().getBeanDefinitionNames());
    }
}
