package databases;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

final class MariaDbServer extends DatabaseServer {

    MariaDbServer() throws IOException {}

    @Override
    String url() {
        return "jdbc:mariadb://127.0.0.1:" + port + "/shop?connectTimeout=60000";
    }

    /** The server runs without accounts, because Debian's mariadb-server-core lacks a tool that would set them up. */
    @Override
    void prepare() throws IOException, InterruptedException {
        run("mkdir", "data");
        Files.writeString(folder.resolve("init.sql"), "create database shop;\n");
    }

    @Override
    List<String> serverCommand() {
        return List.of(
                "mariadbd",
                "--no-defaults",
                "--datadir=" + folder.resolve("data"),
                "--init-file=" + folder.resolve("init.sql"),
                "--socket=" + folder.resolve("socket"),
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--skip-name-resolve",
                "--skip-grant-tables",
                "--secure-file-priv=" + folder,
                "--innodb-log-file-size=8M",
                "--innodb-snapshot-isolation=ON",
                "--innodb-lock-wait-timeout=1");
    }

    @Override
    void signalToStop(Process server) {
        server.destroy();
    }
}
