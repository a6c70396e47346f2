package compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class KeysTest {

    private static final String RELEASED = """
            {"properties": [{"name": "a.format", "type": "Format", "description": "Old.", "defaultValue": "auto"}],
             "hints": [{"name": "a.format", "values": [{"value": "text"}, {"value": "html"}]}]}""";

    private static List<String> breaks(String today) {
        return Keys.breaks(
                JsonMapper.shared().readTree(RELEASED), JsonMapper.shared().readTree(today));
    }

    @Test
    void newKeysValuesAndDescriptionsBreakNothing() {
        assertThat(breaks("""
                        {"properties": [{"name": "a.new"},
                          {"name": "a.format", "type": "Format", "defaultValue": "auto", "deprecation": {}}],
                         "hints": [{"name": "a.format", "values": [{"value": "html"}, {"value": "xml"}, {"value": "text"}]}]}""")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.format     | a.style                          | The key a.format is gone.
            "Old."       | "", "deprecation": {"level": "error"} | The key a.format is gone.
            "Format"     | "Boolean"                        | The type of a.format was "Format", and is "Boolean".
            "auto"       | "text"                           | The defaultValue of a.format was "auto", and is "text".
            defaultValue | other                            | The defaultValue of a.format was "auto", and is unset.
            html         | page                             | The value html of a.format is gone.
            """)
    void aChangeIsNamed(String was, String is, String complaint) {
        assertThat(breaks(RELEASED.replace(was, is))).containsExactly(complaint);
    }
}
