package io.github.robustness.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Trial;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmptyYamlValueTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application.yml        | 'properties: { é😀: 1, v: [] }' | []
            application.yml        | 'properties.v: &none [ ]'       | []
            application.yml        | 'properties.v: {}'              | {}
            application.yml        | 'properties.v: ~'               | null
            application.yml        | 'properties.v: ""'              | ""
            application.yml        | 'properties.v: # null'          | ""
            application.yml        | 'properties.v: "[]"'            | "[]"
            application.properties | 'properties.v='                 | ""
            """)
    void aPropertyIsWhatWasWritten(String file, String line, String json) {
        String content = "robustness.shields.default.format: problem\nrobustness.shields.default." + line;
        try (Configured application = new Configured(file, content, Map.of())) {
            assertThat(Trial.body(application.fail("/", new Error()))).endsWith("\"v\":" + json + "}");
        }
    }
}
