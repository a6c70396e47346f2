package io.github.robustness.internal.feature.developer;

import io.github.robustness.internal.engine.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the file that a frame names. A frame may be made up, so nothing outside the folders is opened.
 *
 * @param folders real paths
 */
record Sources(List<Path> folders) {

    private static final int LINES_AROUND = 5;
    private static final long SIZE_LIMIT = 1 << 20;
    private static final Pattern FILE = Pattern.compile("[\\p{L}\\p{N}_$-]{1,200}\\.(java|kt)");
    private static final Pattern PART = Pattern.compile("[\\p{L}\\p{N}_$]{1,200}");
    private static final int PARTS_LIMIT = 32;

    /** The lines around the frame's, or null if they are not on disk. */
    @Nullable
    Excerpt around(StackTraceElement frame) {
        String file = frame.getFileName();
        List<String> names = List.of(frame.getClassName().split("\\.", -1));
        List<String> parts = names.subList(0, names.size() - 1);
        if (file == null
                || !FILE.matcher(file).matches()
                || parts.size() > PARTS_LIMIT
                || !parts.stream().allMatch(PART.asMatchPredicate())) {
            return null;
        }
        // Kotlin's layout leaves out the directories of the root package.
        int mayLeaveOut = file.endsWith(".kt") ? parts.size() : 0;
        for (int leftOut = 0; leftOut <= mayLeaveOut; leftOut++) {
            String directory = String.join("/", parts.subList(leftOut, parts.size()));
            for (Path folder : folders) {
                List<String> lines = read(folder, directory, file);
                if (!lines.isEmpty() && (leftOut == 0 || declares(lines, String.join(".", parts)))) {
                    return Excerpt.of(lines, frame.getLineNumber());
                }
            }
        }
        return null;
    }

    private static boolean declares(List<String> lines, String packageName) {
        return lines.stream()
                .anyMatch(line -> line.replaceAll("[`;]", "").strip().equals("package " + packageName));
    }

    private static List<String> read(Path folder, String directory, String name) {
        try {
            Path file = folder.resolve(directory).resolve(name);
            if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(folder) || Files.size(file) > SIZE_LIMIT) {
                return List.of();
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /**
     * Some lines of a file.
     *
     * @param first the number of the first one
     */
    record Excerpt(int first, List<String> lines) {

        /** A line that the file lacks is one that Kotlin inlined, or one of an older version. */
        static @Nullable Excerpt of(List<String> all, int line) {
            if (line < 1 || line > all.size()) {
                return null;
            }
            int first = Math.max(1, line - LINES_AROUND);
            return new Excerpt(first, List.copyOf(all.subList(first - 1, Math.min(all.size(), line + LINES_AROUND))));
        }

        List<String> shown(Secrets secrets) {
            return lines.stream()
                    .map(line -> Text.cut(secrets.inSource(line), Text.HEADER_LIMIT))
                    .toList();
        }
    }
}
