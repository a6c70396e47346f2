package databases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import support.Answer;
import support.Server;

/** SQLite has no SQL states, so the presets read its own result codes. */
class SqliteTest {

    @TempDir
    static Path folder;

    private static Server server;

    /** Not a {@code @Configuration}, so that {@link App} does not find it. */
    @EnableAutoConfiguration(
            excludeName = {
                "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
                "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
            })
    static class AppWithoutJpa {}

    @BeforeAll
    static void start() throws SQLException {
        server = Server.start(AppWithoutJpa.class, List.of(ScriptController.class));
        execute("create table account (id integer primary key, email text unique not null)");
        execute("insert into account values (1, 'ann')");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1, 'bob')", "(2, 'ann')"})
    void aDuplicateKeyIsAConflict(String row) {
        assertThat(send("insert into account values " + row).problem(409)).containsEntry("code", "DUPLICATE");
    }

    @Test
    void anotherViolationStaysABug() {
        assertThat(send("insert into account values (2, null)").problem(500)).doesNotContainKey("code");
    }

    @Test
    void aLockedFileIsBusy() throws SQLException {
        try (Connection rival = connect();
                Statement statement = rival.createStatement()) {
            statement.execute("begin exclusive");
            assertThat(send("delete from account").problem(503)).containsEntry("code", "DATABASE_BUSY");
        }
    }

    private static Answer send(String sql) {
        return ScriptController.send(server, "data-first", () -> execute(sql));
    }

    private static void execute(String sql) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("shop.db") + "?busy_timeout=50");
    }
}
