package io.github.robustness.autoconfigure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.YamlProcessor;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * Explains {@code - on: SomeException}. YAML reads that key as a boolean, and inside a list Spring's {@code YamlProcessor} (6.2 and 7) then fails
 * with a bare {@code ClassCastException}, before any shield is read and without naming the file.
 */
final class UnquotedKeyAnalyzer extends AbstractFailureAnalyzer<ClassCastException> {

    private static final Pattern KEY =
            Pattern.compile("^[^#\"']*?(?:^|[-{,])\\s*(on|off|yes|no|true|false):(?:\\s|$)", Pattern.CASE_INSENSITIVE);

    private static final List<String> FOLDERS =
            List.of("file:./config/", "file:./", "classpath*:config/", "classpath*:");

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable root, ClassCastException cause) {
        if (Stream.of(cause.getStackTrace())
                .noneMatch(frame -> frame.getClassName().equals(YamlProcessor.class.getName()))) {
            return null;
        }
        return new FailureAnalysis(
                "In a YAML list there is a key that is not text. YAML reads on, off, yes and no as true or false, and 404 as a number."
                        + findOffendingKeys(),
                "In a shield's rule, write 'exception:' in place of 'on:'. Put any other such key in quotes.",
                cause);
    }

    /** Lists the file and line of each such key, in the places where Boot looks for YAML files by default. */
    private static String findOffendingKeys() {
        StringBuilder found = new StringBuilder();
        for (String folder : FOLDERS) {
            try {
                for (Resource file :
                        new PathMatchingResourcePatternResolver().getResources(folder + "application*.y*ml")) {
                    List<String> lines = file.getContentAsString(StandardCharsets.UTF_8)
                            .lines()
                            .toList();
                    for (int i = 0; i < lines.size(); i++) {
                        Matcher key = KEY.matcher(lines.get(i));
                        if (key.find()) {
                            found.append("\n\n    Key: " + key.group(1) + "\n    Origin: " + file.getDescription()
                                    + " - " + (i + 1) + ":" + (key.start(1) + 1));
                        }
                    }
                }
            } catch (IOException e) {
                // The explanation is still useful without a file and line.
            }
        }
        return found.toString();
    }
}
