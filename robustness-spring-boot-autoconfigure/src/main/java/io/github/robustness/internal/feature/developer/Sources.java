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
 * Reads the source file that a stack frame names. Code can put any text in a frame, so the names are checked and no
 * file outside the source folders is opened.
 *
 * @param folders the source folders, as real paths
 */
record Sources(List<Path> folders) {

    private static final int LINES_AROUND = 5;
    private static final long SIZE_LIMIT = 1 << 20;
    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_$-]{1,200}\\.(java|kt)");
    private static final Pattern PACKAGE_PART = Pattern.compile("[\\p{L}\\p{N}_$]{1,200}");
    private static final int PARTS_LIMIT = 32;

    /** Returns the lines around the frame's line, or null if they are not on disk. */
    @Nullable
    Excerpt excerptFor(StackTraceElement frame) {
        String file = frame.getFileName();
        List<String> names = List.of(frame.getClassName().split("\\.", -1));
        List<String> parts = names.subList(0, names.size() - 1);
        if (file == null || !isSafePath(parts, file)) {
            return null;
        }
        // A Kotlin project may leave out the directories of its root package, so shorter paths are tried too.
        int mayLeaveOut = file.endsWith(".kt") ? parts.size() : 0;
        for (int leftOut = 0; leftOut <= mayLeaveOut; leftOut++) {
            String directory = String.join("/", parts.subList(leftOut, parts.size()));
            for (Path folder : folders) {
                List<String> lines = read(folder, directory, file);
                if (!lines.isEmpty() && (leftOut == 0 || declaresPackage(lines, String.join(".", parts)))) {
                    return Excerpt.of(lines, frame.getLineNumber());
                }
            }
        }
        return null;
    }

    private static boolean isSafePath(List<String> packageParts, String file) {
        return FILE_NAME.matcher(file).matches()
                && packageParts.size() <= PARTS_LIMIT
                && packageParts.stream().allMatch(PACKAGE_PART.asMatchPredicate());
    }

    private static boolean declaresPackage(List<String> lines, String packageName) {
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
     * @param firstLine the line number of the first of them
     */
    record Excerpt(int firstLine, List<String> lines) {

        /** Returns null if the file has no such line, as when Kotlin inlined the code or the file has changed. */
        static @Nullable Excerpt of(List<String> all, int line) {
            if (line < 1 || line > all.size()) {
                return null;
            }
            int first = Math.max(1, line - LINES_AROUND);
            return new Excerpt(first, List.copyOf(all.subList(first - 1, Math.min(all.size(), line + LINES_AROUND))));
        }

        List<String> maskedLines(Secrets secrets) {
            return lines.stream()
                    .map(line -> Text.cut(secrets.maskInSource(line), Text.HEADER_LIMIT))
                    .toList();
        }
    }
}
