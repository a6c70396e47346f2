package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class CompositeSourcesTest {

    /** Each layer is its keys under the shield, separated by spaces. */
    private static RobustnessProperties.ShieldKeys read(String... layers) {
        CompositePropertySource composite = new CompositePropertySource("server");
        for (String layer : layers) {
            Map<String, Object> values = new LinkedHashMap<>();
            for (String line : layer.split(" ", -1)) {
                String[] pair = line.split("=", 2);
                values.put("robustness.shields.api." + pair[0], pair[1]);
            }
            composite.addPropertySource(new MapPropertySource(layer, values));
        }
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(composite);
        return new Settings(environment).properties().shields.get("api");
    }

    @Test
    void theFirstLayerWinsInAnySpelling() {
        RobustnessProperties.ShieldKeys keys = read(
                "status=400 catchAll=false headers.X-A=first", "status=500 catch-all=true headers.x-a=second code=C");
        assertThat(List.of(keys.status(), keys.catchAll(), keys.headers(), keys.code()))
                .containsExactly("400", false, Map.of("X-A", "first"), "C");
    }

    @Test
    void aListThatBothStartIsTheFirstOnes() {
        assertThat(read("paths[0]=/a", "paths[0]=/x paths[1]=/y").paths()).containsExactly("/a");
        assertThat(read("paths[0]=/a", "paths=/x,/y").paths()).containsExactly("/a");
        assertThat(read("rescue[0].when-status=404", "rescue[0].exception=Error rescue[0].code=C rescue[1]=Exception")
                        .rescue())
                .singleElement()
                .matches(rule -> rule.exception().isEmpty() && rule.code() == null);
    }

    @Test
    void aLayerMayChangeOneKeyOfARuleOrContinueAList() {
        assertThat(read("rescue[0].status=409", "rescue[0].exception=Error rescue[0].status=400")
                        .rescue())
                .singleElement()
                .matches(rule -> rule.exception().equals(List.of("Error"))
                        && rule.status().equals("409"));
        assertThat(read("paths[1]=/b", "paths[0]=/a").paths()).containsExactly("/a", "/b");
    }

    @Test
    void twoSpellingsInOneLayerAreStillAMistake() {
        assertThatThrownBy(() -> read("status=400", "catchAll=false catch-all=true"))
                .hasMessageContaining("set twice");
    }
}
