package guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/**
 * Follows the guide as a reader would. A {@code java} or {@code yaml} block replaces that file of the reader's
 * application. A curl command is sent to the running application, and must get the response in the {@code http} block
 * after it. A {@code log} block must then appear in the log.
 */
@ExtendWith(OutputCaptureExtension.class)
class GuideTest {

    private static final Pattern STEP = Pattern.compile("(?s)```(\\w+)\n(.*?)```|<!-- (delete) (\\w+) -->");

    @TempDir
    Path folder;

    @Test
    void gettingStarted(CapturedOutput log) throws Exception {
        try (ReadersApplication application = ReadersApplication.withoutSecurity(folder)) {
            assertThat(follow("getting-started.md", application, log)).isEqualTo(4);
        }
    }

    @Test
    void migrating(CapturedOutput log) throws Exception {
        try (ReadersApplication application = ReadersApplication.withSecurity(folder)) {
            assertThat(follow("migrating.md", application, log)).isEqualTo(8);
        }
    }

    /** Returns how many responses were compared. */
    private static int follow(String page, ReadersApplication application, CapturedOutput log) throws Exception {
        List<MatchResult> steps = STEP.matcher(Files.readString(Path.of("../docs/guide", page)))
                .results()
                .toList();
        String command = "";
        String id = "";
        int compared = 0;
        for (MatchResult step : steps) {
            String text = step.group(1) != null ? step.group(2) : step.group(4);
            switch (step.group(1) != null ? step.group(1) : step.group(3)) {
                case "java" -> application.writeClass(text);
                case "yaml" -> application.writeConfiguration(text);
                case "delete" -> application.deleteClass(text);
                case "sh" -> command = text;
                case "http" -> {
                    id = new CurlExample(command, text).check(application.port());
                    compared++;
                }
                case "log" -> awaitLine(log, text.strip().replaceAll(CurlExample.ID, id));
                default -> assertThat(step.group(1)).isIn("xml", "text");
            }
        }
        return compared;
    }

    private static void awaitLine(CapturedOutput log, String line) {
        // A fingerprint depends on the stack, which differs between the test and a reader's machine.
        String expected = withoutFingerprints(line);
        await().untilAsserted(
                        () -> assertThat(withoutFingerprints(log.getOut())).contains(expected));
    }

    private static String withoutFingerprints(String text) {
        return text.replaceAll("fingerprint=\\w+", "fingerprint=");
    }
}
