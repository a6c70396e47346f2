package io.github.robustness.internal.feature.developer;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;

/**
 * Tells the application's own stack frames from those of libraries, and finds their source.
 *
 * @param packages the packages of the main classes; a frame in one of them is the application's even if it has no
 * source
 */
record Project(Sources sources, List<String> packages) {

    static Project of(ApplicationContext context) {
        List<Path> starts = new ArrayList<>();
        List<String> packages = new ArrayList<>();
        for (Class<?> main : Activation.mainClasses(context)) {
            packages.add(main.getPackageName() + ".");
            Path location = locationOf(main);
            if (location != null) {
                starts.add(location);
            }
        }
        starts.add(Path.of(""));
        return new Project(new Sources(SourceFolders.around(starts)), packages);
    }

    private static @Nullable Path locationOf(Class<?> main) {
        CodeSource source = main.getProtectionDomain().getCodeSource();
        URL url = source == null ? null : source.getLocation();
        try {
            return url != null && url.getProtocol().equals("file") ? Path.of(url.toURI()) : null;
        } catch (URISyntaxException | IllegalArgumentException e) {
            return null;
        }
    }

    Frame frame(StackTraceElement element) {
        String type = element.getClassName();
        // Generated proxies have no source. The starter's source is on disk if it is in the same build, as for the
        // sample.
        if (type.contains("$$")
                || type.startsWith("io.github.robustness.internal.")
                || type.startsWith("io.github.robustness.servlet.")) {
            return new Frame(element, false, null);
        }
        Sources.Excerpt source = sources.excerptFor(element);
        return new Frame(element, source != null || packages.stream().anyMatch(type::startsWith), source);
    }

    /**
     * One line of a stack trace.
     *
     * @param own whether it is in the application's code
     * @param source the lines around it, if its file was found
     */
    record Frame(StackTraceElement element, boolean own, Sources.@Nullable Excerpt source) {

        String method() {
            return element.getClassName() + "." + element.getMethodName();
        }

        String fileAndLine() {
            String file = element.getFileName() == null ? "Unknown Source" : element.getFileName();
            return element.getLineNumber() > 0 ? file + ":" + element.getLineNumber() : file;
        }

        @Override
        public String toString() {
            return method() + "(" + fileAndLine() + ")";
        }
    }
}
