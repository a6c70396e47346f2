package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Format;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.logging.LogLevel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The metadata is written by hand, because Boot's processor does not look inside a map. */
class MetadataTest {

    private static final String SHIELD = "robustness.shields.*.";
    private static final String RULE = SHIELD + "rescue[*].";

    private final JsonNode metadata =
            JsonMapper.shared().readTree(new File("src/main/resources/META-INF/spring-configuration-metadata.json"));

    private Map<String, JsonNode> byName(String section) {
        return metadata.get(section)
                .valueStream()
                .collect(Collectors.toMap(it -> it.get("name").asString(), it -> it));
    }

    @Test
    void everyKeyHasADescriptionAndItsDefault() {
        List<String> keys = new ArrayList<>(List.of(
                "robustness.enabled",
                "robustness.shields",
                "robustness.hold-download-close",
                "robustness.handled-exceptions",
                "robustness.catch-container-errors",
                "robustness.developer-page.enabled",
                "robustness.openapi.enabled"));
        Map.of(
                        "robustness.log.",
                        RobustnessProperties.LogKeys.class,
                        SHIELD,
                        RobustnessProperties.ShieldKeys.class,
                        RULE,
                        RobustnessProperties.RuleKeys.class)
                .forEach((prefix, type) -> KeyNames.keysOf(type).forEach(key -> keys.add(prefix + key)));
        assertThat(byName("properties")).containsOnlyKeys(keys).allSatisfy((name, key) -> {
            assertThat(key.get("description").asString()).endsWith(".");
            assertThat(key.has("defaultValue")
                            || key.get("description").asString().contains("By default"))
                    .as(name)
                    .isTrue();
        });
    }

    @Test
    void classesFormatsAndLevelsHaveHints() {
        Map<String, JsonNode> hints = byName("hints");
        assertThat(hints.get(RULE + "exception").at("/providers/0/name").asString())
                .isEqualTo("class-reference");
        for (String owner : List.of(SHIELD, RULE)) {
            assertThat(hints.get(owner + "format").findValuesAsString("value"))
                    .map(Spellings::format)
                    .containsExactly(Format.values());
            assertThat(hints.get(owner + "log-level").findValuesAsString("value"))
                    .map(Spellings::level)
                    .containsExactly(LogLevel.values());
        }
    }
}
