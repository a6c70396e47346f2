package developer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DevTools turns itself off under JUnit, so each of these is a process of its own. */
class DevToolsTest {

    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    private String run(String... launch) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(launch));
        command.addAll(
                List.of("--server.address=127.0.0.1", "--server.port=0", "--spring.devtools.livereload.enabled=false"));
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            return Files.readString(output);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void itIsOnWhereDevToolsRunsTheApplicationFromItsFolders() throws Exception {
        assertThat(run("-cp", CLASS_PATH, ShopApp.class.getName()))
                .contains("devtools=true", "The developer page is on, because DevTools is")
                .contains("reply=java.lang.IllegalStateException: No tax rate");
    }

    @Test
    void itIsOffUnderJavaJarEvenWithDevToolsForcedOn() throws Exception {
        assertThat(run("-Dspring.devtools.restart.enabled=true", "-jar", jar().toString()))
                .contains("devtools=true", "reply=Sorry, an error occurred.")
                .doesNotContain("developer page");
    }

    private Path jar() throws Exception {
        Path classes = Path.of(ShopApp.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, ShopApp.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(CLASS_PATH.split(File.pathSeparator))
                                .map(Path::of)
                                .filter(entry -> !entry.equals(classes))
                                .map(entry -> entry.toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = folder.resolve("shop.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
        return jar;
    }
}
