package databases;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

final class PostgresServer extends DatabaseServer {

    PostgresServer() throws IOException {}

    @Override
    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?loginTimeout=60";
    }

    @Override
    void prepare() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("password"), password);
        run(
                "initdb",
                "--pgdata=data",
                "--username=" + USER,
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--locale=C",
                "--encoding=UTF8",
                "--no-sync");
    }

    @Override
    List<String> serverCommand() {
        return List.of(
                "postgres",
                "-D",
                "data",
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--fsync=off",
                "--deadlock_timeout=50ms",
                "--lock_timeout=1s");
    }

    /** After SIGTERM, PostgreSQL waits for its sessions to end. Each is a child process, which SIGTERM ends. */
    @Override
    void signalToStop(Process server) {
        server.destroy();
        server.children().forEach(ProcessHandle::destroy);
    }
}
