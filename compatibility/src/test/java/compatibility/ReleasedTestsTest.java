package compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedTestsTest {

    private static final String FAILS = "a.BTest#many[2]";
    private static final String THROWS = "a.BTest#breaks";

    @TempDir
    Path folder;

    private Path today;
    private Path used;
    private Path report;

    @BeforeEach
    void run() throws IOException {
        today = Files.writeString(folder.resolve("today.jar"), "today");
        used = Files.copy(today, folder.resolve("robustness-spring-boot-autoconfigure-1.jar"));
        report = Files.writeString(folder.resolve("TEST-a.BTest.xml"), """
                <testsuite>
                  <properties><property name="surefire.test.class.path" value="%s"/></properties>
                  <testcase classname="a.BTest" name="many(String)[1]"/>
                  <testcase classname="a.BTest" name="many(String)[2]"><failure message="expected 200"/></testcase>
                  <testcase classname="a.BTest" name="breaks"><error type="java.lang.NoSuchMethodError"/></testcase>
                  <testcase classname="a.BTest" name="elsewhere"><skipped/></testcase>
                </testsuite>""".formatted(used));
    }

    private List<String> complaints(String release, String... excused) throws IOException {
        ReleasedTests tests = new ReleasedTests(
                "abc",
                today,
                Stream.of(excused).map(test -> new Excuse(release, test)).toList());
        tests.read(folder);
        return tests.complaints();
    }

    @Test
    void excusedFailuresAreAccepted() throws IOException {
        assertThat(complaints("abc", FAILS, THROWS)).isEmpty();
    }

    @Test
    void anotherReleasesExcusesDoNotCount() throws IOException {
        assertThat(complaints("def", FAILS, THROWS))
                .containsExactly(
                        "Fails, and has no excuse: a.BTest#breaks\n    java.lang.NoSuchMethodError",
                        "Fails, and has no excuse: a.BTest#many[2]\n    expected 200");
    }

    @Test
    void anExcuseThatIsNotNeededIsRefused() throws IOException {
        assertThat(complaints("abc", FAILS, THROWS, "a.BTest#many[1]", "a.BTest#many", "a.BTest#elsewhere"))
                .containsExactly(
                        "Excused, but no such test ran: a.BTest#elsewhere",
                        "Excused, but no such test ran: a.BTest#many",
                        "Excused, but passes: a.BTest#many[1]");
    }

    @Test
    void aRunAgainstAnotherJarIsRefused() throws IOException {
        Files.writeString(used, "released");
        assertThat(complaints("abc", FAILS, THROWS)).containsExactly("Not run against today's jar: " + report);
    }

    @Test
    void aRunWithoutTestsIsRefused() throws IOException {
        Files.delete(report);
        assertThat(complaints("abc")).containsExactly("No test ran: " + folder);
    }
}
