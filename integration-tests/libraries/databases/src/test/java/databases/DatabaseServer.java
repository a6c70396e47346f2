package databases;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A database server from the programs on the PATH. It listens on loopback and keeps its files in a temporary folder. */
abstract class DatabaseServer implements AutoCloseable {

    static final String USER = "shop";

    /** PostgreSQL refuses to run as root, so under root both servers run as this user and group, "nobody". */
    private static final int NOBODY = 65534;

    final String password = UUID.randomUUID().toString();
    final Path folder;
    final int port;

    private final boolean runningAsRoot;
    private final Path log;
    private Process process;

    DatabaseServer() throws IOException {
        folder = Files.createTempDirectory("robustness-database");
        log = folder.resolve("server.log");
        runningAsRoot = Files.getAttribute(folder, "unix:uid").equals(0);
        if (runningAsRoot) {
            Files.setAttribute(folder, "unix:uid", NOBODY);
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    abstract String url();

    /** Makes what the server needs in the folder before its first start. */
    abstract void prepare() throws IOException, InterruptedException;

    abstract List<String> serverCommand();

    final void start() throws IOException, InterruptedException {
        prepare();
        process = launch(serverCommand());
        await().atMost(Duration.ofMinutes(2)).until(this::acceptsConnections);
    }

    private boolean acceptsConnections() throws IOException {
        if (!process.isAlive()) {
            throw new IllegalStateException("The server stopped:\n" + Files.readString(log));
        }
        try (Connection connection = connect()) {
            return connection.isValid(0);
        } catch (SQLException e) {
            return false;
        }
    }

    final Connection connect() throws SQLException {
        return DriverManager.getConnection(url(), USER, password);
    }

    final void run(String... command) throws IOException, InterruptedException {
        if (launch(List.of(command)).waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + Files.readString(log));
        }
    }

    private Process launch(List<String> command) throws IOException {
        List<String> line = new ArrayList<>();
        if (runningAsRoot) {
            line.addAll(List.of(find("setpriv"), "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        line.add(find(command.get(0)));
        line.addAll(command.subList(1, command.size()));
        return new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }

    private static String find(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, program).toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("These tests need the program '" + program
                        + "' on the PATH. On Debian, run: PATH=\"$(.ci/install-databases):$PATH\""))
                .toString();
    }

    /** Shuts the server down and waits until it has gone. */
    final synchronized void stop() {
        if (process != null && process.isAlive()) {
            signalToStop(process);
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> !process.isAlive());
        }
    }

    /** Makes the server exit without waiting for its clients. */
    abstract void signalToStop(Process server);

    @Override
    public final synchronized void close() {
        stop();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
