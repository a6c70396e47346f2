package war;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Tomcat's own distribution, in a process of its own on loopback. The build unpacks it under {@code target}. */
final class StandaloneTomcat implements AutoCloseable {
    static final Path LOG = Path.of("target", "tomcat.log");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path base;
    private final int port;
    private final Process process;

    /** Starts Tomcat with the WAR at {@code /shop}. */
    StandaloneTomcat(Path base) throws IOException {
        this.base = base;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path home = home();
        FileSystemUtils.copyRecursively(home.resolve("conf"), base.resolve("conf"));
        Path serverXml = base.resolve("conf/server.xml");
        Files.writeString(serverXml, onLoopback(Files.readString(serverXml)));
        War.writeTo(Files.createDirectory(base.resolve("webapps")).resolve("shop.war"));
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        // A soft reference is no leak, so each collection is to clear them all.
                        "-XX:SoftRefLRUPolicyMSPerMB=0",
                        // catalina.sh opens these, so that Tomcat can clean up after a WAR.
                        "--add-opens=java.base/java.lang=ALL-UNNAMED",
                        "--add-opens=java.base/java.io=ALL-UNNAMED",
                        "--add-opens=java.base/java.util=ALL-UNNAMED",
                        "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
                        "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED",
                        "-Dcatalina.home=" + home,
                        "-Dcatalina.base=" + base,
                        "-cp",
                        home.resolve("bin/bootstrap.jar") + File.pathSeparator + home.resolve("bin/tomcat-juli.jar"),
                        "org.apache.catalina.startup.Bootstrap")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
    }

    private static Path home() throws IOException {
        try (Stream<Path> unpacked = Files.list(Path.of("target", "tomcat"))) {
            return unpacked.max(Path::compareTo).orElseThrow().toAbsolutePath();
        }
    }

    /** Keeps the stock configuration, except that it has no shutdown port and looks for changes every second. */
    private String onLoopback(String serverXml) {
        String changed = serverXml
                .replaceFirst("<Server port=\"[-0-9]+\"", "<Server port=\"-1\"")
                .replace("<Connector port=\"8080\"", "<Connector address=\"127.0.0.1\" port=\"" + port + "\"")
                .replace("<Engine name=", "<Engine backgroundProcessorDelay=\"1\" name=");
        if (!changed.contains("address=\"127.0.0.1\"")) {
            throw new IllegalStateException("Tomcat's server.xml no longer has the connector that this test changes");
        }
        return changed;
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/shop" + path))
                        .header("Accept", "application/json, text/plain")
                        .timeout(Duration.ofMinutes(2))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Tomcat watches the deployment descriptor, and reloads the application when its date changes. */
    void reload() throws IOException {
        Files.setLastModifiedTime(base.resolve("webapps/shop/WEB-INF/web.xml"), FileTime.from(Instant.now()));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
