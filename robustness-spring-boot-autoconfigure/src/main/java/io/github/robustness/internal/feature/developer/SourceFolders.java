package io.github.robustness.internal.feature.developer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the source folders of the Maven or Gradle build that the application runs from, in all its modules. */
final class SourceFolders {

    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final List<String> ROOT_FILES = List.of(".git", "settings.gradle", "settings.gradle.kts");
    private static final List<String> LANGUAGES = List.of("java", "kotlin");
    private static final Set<String> NON_MODULE_FOLDERS =
            Set.of("src", "target", "build", "out", "bin", "node_modules");

    /** How far up to look for a build file. Four levels lead from {@code build/classes/java/main} to its module. */
    private static final int STEPS_UP = 4;

    private static final int VISIT_LIMIT = 4096;
    private static final int FOLDER_LIMIT = 256;

    private SourceFolders() {}

    /**
     * Returns the source folders as real paths, with those of the nearest modules first.
     *
     * @param starts directories in the build, such as a compiler's output and the working directory
     */
    static List<Path> around(List<Path> starts) {
        List<Path> modules = starts.stream()
                .flatMap(start ->
                        modulesAtOrAbove(start.toAbsolutePath().normalize()).limit(1))
                .distinct()
                .toList();
        return possibleModulesAround(modules).stream()
                .flatMap(directory -> childrenOf(directory.resolve("src")).stream())
                .flatMap(sourceSet -> LANGUAGES.stream().map(sourceSet::resolve))
                .flatMap(SourceFolders::realDirectory)
                .distinct()
                .limit(FOLDER_LIMIT)
                .toList();
    }

    /** Walks the directories breadth first, from these modules and then from the roots of their builds. */
    private static Set<Path> possibleModulesAround(List<Path> modules) {
        Deque<Path> waiting = new ArrayDeque<>(modules);
        modules.forEach(module -> waiting.add(rootOf(module)));
        Set<Path> visited = new LinkedHashSet<>();
        while (!waiting.isEmpty() && visited.size() < VISIT_LIMIT) {
            Path directory = waiting.remove();
            if (visited.add(directory)) {
                childrenOf(directory).stream()
                        .filter(SourceFolders::mayHoldModules)
                        .forEach(waiting::add);
            }
        }
        return visited;
    }

    private static Stream<Path> modulesAtOrAbove(Path start) {
        return Stream.iterate(start, directory -> directory != null, Path::getParent)
                .limit(STEPS_UP + 1L)
                .filter(directory -> hasAny(directory, BUILD_FILES));
    }

    /** Climbs from module to parent module, and stops at the top of the repository or of the Gradle build. */
    private static Path rootOf(Path module) {
        Path root = module;
        Path directory = module;
        int stepsAboveRoot = 0;
        while (stepsAboveRoot < STEPS_UP && !hasAny(directory, ROOT_FILES) && directory.getParent() != null) {
            directory = directory.getParent();
            stepsAboveRoot++;
            if (hasAny(directory, BUILD_FILES)) {
                root = directory;
                stepsAboveRoot = 0;
            }
        }
        return root;
    }

    private static boolean hasAny(Path directory, List<String> names) {
        return names.stream().anyMatch(name -> Files.exists(directory.resolve(name)));
    }

    private static boolean mayHoldModules(Path directory) {
        String name = String.valueOf(directory.getFileName());
        return !name.startsWith(".") && (!NON_MODULE_FOLDERS.contains(name) || hasAny(directory, BUILD_FILES));
    }

    private static List<Path> childrenOf(Path directory) {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(directory)) {
            return children.limit(VISIT_LIMIT)
                    .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static Stream<Path> realDirectory(Path folder) {
        try {
            return Files.isDirectory(folder) ? Stream.of(folder.toRealPath()) : Stream.empty();
        } catch (IOException e) {
            return Stream.empty();
        }
    }
}
