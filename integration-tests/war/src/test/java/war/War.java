package war;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs {@link WarApp}, the starter and their libraries from this test's own class path. */
final class War {
    /** The container provides the first of these, and the rest belong to the test. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("(tomcat-|junit|opentest4j|apiguardian|assertj|byte-buddy|awaitility|hamcrest|surefire).*");

    private War() {}

    static void writeTo(Path file) throws IOException {
        try (ZipOutputStream war = new ZipOutputStream(Files.newOutputStream(file))) {
            war.setLevel(0);
            war.putNextEntry(new ZipEntry("WEB-INF/web.xml"));
            war.write("<web-app xmlns=\"https://jakarta.ee/xml/ns/jakartaee\" version=\"6.0\"/>"
                    .getBytes(StandardCharsets.UTF_8));
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                Path path = Path.of(entry);
                if (Files.isDirectory(path)) {
                    addClasses(path, war);
                } else if (Files.exists(path)
                        && !LEFT_OUT.matcher(path.getFileName().toString()).matches()) {
                    add(path, "WEB-INF/lib/" + path.getFileName(), war);
                }
            }
        }
    }

    private static void addClasses(Path root, ZipOutputStream war) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                add(file, "WEB-INF/classes/" + root.relativize(file).toString().replace('\\', '/'), war);
            }
        }
    }

    private static void add(Path file, String name, ZipOutputStream war) throws IOException {
        war.putNextEntry(new ZipEntry(name));
        Files.copy(file, war);
    }
}
