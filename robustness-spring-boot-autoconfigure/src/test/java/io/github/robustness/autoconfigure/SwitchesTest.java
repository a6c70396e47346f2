package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.HandledExceptions;
import io.github.robustness.ShieldCustomizer;
import io.github.robustness.internal.definition.ShieldSetup;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;

/** Covers {@code handled-exceptions}, {@code catch-container-errors} and {@code rules-first}, from each source. */
class SwitchesTest {

    private static final List<Object> CHANGED = List.of(HandledExceptions.REPORT, false, true);

    private static List<Object> switchesOf(Configured app) {
        try (app) {
            ShieldSetup setup = app.context.getBean(ShieldSetup.class);
            return List.of(
                    setup.handledExceptions(),
                    setup.catchContainerErrors(),
                    setup.shields().get(0).rulesFirst());
        }
    }

    @Test
    void theyHaveDefaults() {
        assertThat(switchesOf(Configured.yaml(""))).containsExactly(HandledExceptions.OBSERVE, true, false);
    }

    @Test
    void yamlSetsThem() {
        assertThat(switchesOf(Configured.yaml("""
                robustness:
                  handled-exceptions: report
                  catch-container-errors: false
                  shields.default.rules-first: true
                """))).isEqualTo(CHANGED);
    }

    @Test
    void environmentVariablesSetThem() {
        Map<String, Object> variables = Map.of(
                "ROBUSTNESS_HANDLED_EXCEPTIONS", "REPORT",
                "ROBUSTNESS_CATCHCONTAINERERRORS", "false",
                "ROBUSTNESS_SHIELDS_DEFAULT_RULES_FIRST", "true");

        assertThat(switchesOf(new Configured("application.yml", "", variables))).isEqualTo(CHANGED);
    }

    @Test
    void aCustomizerSetsThem() {
        assertThat(switchesOf(Configured.yaml("", InJava.class))).isEqualTo(CHANGED);
    }

    static class InJava {
        @Bean
        ShieldCustomizer switches() {
            return shields -> shields.handledExceptions(HandledExceptions.REPORT)
                    .catchContainerErrors(false)
                    .shield("default")
                    .rulesFirst(true);
        }
    }
}
