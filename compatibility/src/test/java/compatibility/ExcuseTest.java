package compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcuseTest {

    private static List<Excuse> parse(String excuses) {
        return Excuse.parse(excuses, "# Released.\nabc\n", """
                Prose

                | change | was | is |
                |---|---|---|
                | Late `close()` | 200 | 500 |
                """);
    }

    @Test
    void theProjectsOwnExcusesAreInOrder() throws IOException {
        assertThat(Excuse.read(Path.of(".."))).doesNotHaveDuplicates();
    }

    @Test
    void eachCaseOfATestIsExcusedByItsNumber() {
        assertThat(parse("""
                        # A comment.
                        abc | a.BTest#one | Late `close()` | It expects a 200 | not a 500.

                        abc | a.BTest#many[1,12] | Late `close()` | The same.
                        """))
                .containsExactly(
                        new Excuse("abc", "a.BTest#one"),
                        new Excuse("abc", "a.BTest#many[1]"),
                        new Excuse("abc", "a.BTest#many[12]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abc | a.BTest#one | Late `close()`        ; is not 'release | test | row | reason'
            abc | a.BTest#one | Late `close()` |      ; is not 'release | test | row | reason'
            def | a.BTest#one | Late `close()` | Why. ; names no commit
            abc | a.BTest     | Late `close()` | Why. ; names no single test
            abc | a.BTest#*   | Late `close()` | Why. ; names no single test
            abc | a.BTest#one | Late           | Why. ; names no row
            abc | a.BTest#one | change         | Why. ; names no row
            abc | a.BTest#one | ---            | Why. ; names no row
            """)
    void aLineIsRefused(String line, String complaint) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(line)).withMessageContainingAll(complaint, line);
    }
}
