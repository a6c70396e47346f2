package databases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import databases.ScriptController.Script;
import databases.Transactions.Work;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import support.Answer;
import support.Server;

/** What the presets answer on every database. A subclass gives the server, its SQL dialect and its error codes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class DatabaseContract {

    /**
     * The statements that differ between databases.
     *
     * @param waitPatiently makes a session wait for locks for longer than the application does
     * @param countLockWaits selects how many sessions are waiting for a lock
     * @param endSession ends the session whose id replaces {@code %s}
     * @param raiseError fails as a trigger or a stored procedure does
     */
    record Dialect(
            String sleep,
            String limitStatementTime,
            String repeatableRead,
            String waitPatiently,
            String countLockWaits,
            String sessionId,
            String endSession,
            String raiseError) {}

    /** The errors that the server was seen to give, each as its SQL state, a slash and its vendor code. */
    record Errors(
            String duplicate, String deadlock, String lockTimeout, String statementTimeout, String staleSnapshot) {}

    private static final int NO_TIMEOUT = -1;

    private static final Map<String, String> DETAILS = Map.of(
            "DUPLICATE", "A value that must be unique is already in use.",
            "EDIT_CONFLICT", "This was changed in the meantime. Load it again, and then repeat your change.",
            "DATABASE_UNAVAILABLE", "The service is not available at the moment. Try again later.",
            "DATABASE_BUSY", "The data is in use by another request. Try again.",
            "DATABASE_TIMEOUT", "This took too long. Try again later.");

    private final Dialect dialect;
    private final Errors errors;
    private DatabaseServer database;
    private Server server;

    DatabaseContract(Dialect dialect, Errors errors) {
        this.dialect = dialect;
        this.errors = errors;
    }

    abstract DatabaseServer newServer() throws IOException;

    @BeforeAll
    void start() throws Exception {
        database = newServer();
        database.start();
        server = App.start(database);
        executeElsewhere("insert into account (id, version, email) values (1, 0, 'ann'), (2, 0, 'bob')");
    }

    /** The pool's timeout is short, so a test must not depend on how fast a lost connection is replaced. */
    @BeforeEach
    void awaitFullPool() {
        HikariDataSource pool = server.context().getBean(HikariDataSource.class);
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(() -> pool.getHikariPoolMXBean().getIdleConnections() == 2);
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
        }
        database.close();
    }

    @ParameterizedTest
    @EnumSource
    void aTransactionThatMeetsNoTroubleSucceeds(Access access) {
        assertThat(ScriptController.send(server, "data-first", transaction(access, work -> work.setEmail(1, fresh())))
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @EnumSource
    void aDuplicateKeyIsAConflict(Access access) {
        assertAnswered(409, "DUPLICATE", transaction(access, work -> {
            String email = fresh();
            work.setEmail(1, email);
            work.setEmail(2, email);
        }));
        assertDriverReported(errors.duplicate());
    }

    @ParameterizedTest
    @EnumSource(names = {"REPOSITORY", "ENTITY_MANAGER"})
    void aLostOptimisticLockIsAConflictEvenBesideCapacity(Access access) {
        assertAnswered(409, "EDIT_CONFLICT", transaction(access, work -> {
            work.read(1);
            executeElsewhere(touch(1));
            work.setEmail(1, fresh());
        }));
    }

    @ParameterizedTest
    @EnumSource
    void aDeadlockIsBusyWhateverTheOrderOfThePresets(Access access) {
        Script deadlock = () -> deadlock(access);
        assertAnswered(503, "DATABASE_BUSY", deadlock);
        assertDriverReported(errors.deadlock());
        assertAnsweredBy("capacity-first", 503, "DATABASE_BUSY", deadlock);
    }

    /** The rival is patient and has changed more rows, so that both databases choose the application as the victim. */
    private void deadlock(Access access) throws Exception {
        try (Connection rival = database.connect()) {
            rival.setAutoCommit(false);
            execute(rival, dialect.waitPatiently());
            execute(rival, touch(2));
            for (int id = 3; id < 20; id++) {
                execute(rival, "insert into account (id, version, email) values (%d, 0, '%1$d')".formatted(id));
            }
            Thread rivalsWait = new Thread(() -> execute(rival, touch(1)));
            try {
                transaction(access, work -> {
                            work.setEmail(1, fresh());
                            rivalsWait.start();
                            awaitLockWait();
                            work.setEmail(2, fresh());
                        })
                        .run();
            } finally {
                rivalsWait.join();
                rival.rollback();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLockThatIsNotHadInTimeIsBusy(Access access) throws SQLException {
        try (Connection rival = database.connect()) {
            rival.setAutoCommit(false);
            execute(rival, touch(1));
            assertAnswered(503, "DATABASE_BUSY", transaction(access, work -> work.setEmail(1, fresh())));
            assertDriverReported(errors.lockTimeout());
            assertAnswered(
                    503,
                    "DATABASE_BUSY",
                    transaction(
                            access, work -> work.selectOne("select id from account where id = 1 for update nowait")));
            rival.rollback();
        }
    }

    /** Updates a row that another transaction has changed since this one took its snapshot. */
    final void assertStaleSnapshotAnswered(Access access, int status, String code) {
        Script script = transaction(access, work -> {
            work.execute(dialect.repeatableRead());
            work.read(1);
            executeElsewhere(touch(1));
            work.setEmail(1, fresh());
        });
        assertAnswered(status, code, script);
        assertDriverReported(errors.staleSnapshot());
        assertAnsweredBy("capacity-first", status, code, script);
    }

    @ParameterizedTest
    @EnumSource
    void aStatementThatTheServerStopsIsATimeout(Access access) {
        assertAnswered(503, "DATABASE_TIMEOUT", transaction(access, work -> {
            work.execute(dialect.limitStatementTime());
            work.selectOne(dialect.sleep());
        }));
        assertDriverReported(errors.statementTimeout());
        // MariaDB's limit outlives the transaction, so no other test may get this connection.
        server.context().getBean(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
    }

    @ParameterizedTest
    @EnumSource
    void aTransactionThatExpiresDuringAStatementIsATimeout(Access access) {
        assertAnswered(
                503, "DATABASE_TIMEOUT", () -> transactions().run(access, 2, work -> work.selectOne(dialect.sleep())));
    }

    @ParameterizedTest
    @EnumSource
    void aTransactionThatExpiresBetweenStatementsIsATimeout(Access access) {
        assertAnswered(
                503,
                "DATABASE_TIMEOUT",
                () -> transactions().run(access, 1, work -> {
                    await().pollDelay(Duration.ofMillis(1100)).until(() -> true); // The application's own slow work.
                    work.read(1);
                }));
    }

    @ParameterizedTest
    @EnumSource
    void anExhaustedPoolIsUnavailable(Access access) throws SQLException {
        HikariDataSource pool = server.context().getBean(HikariDataSource.class);
        try (Connection first = pool.getConnection();
                Connection second = pool.getConnection()) {
            assertThat(first).isNotSameAs(second);
            assertAnswered(503, "DATABASE_UNAVAILABLE", transaction(access, work -> work.read(1)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aConnectionThatIsLostInATransactionIsUnavailable(Access access) {
        assertAnswered(503, "DATABASE_UNAVAILABLE", transaction(access, work -> {
            executeElsewhere(dialect.endSession().formatted(work.selectOne(dialect.sessionId())));
            work.selectOne(dialect.sleep());
        }));
    }

    @ParameterizedTest
    @EnumSource
    void theApplicationsOwnMistakeStaysABug(Access access) {
        for (String sql : List.of("delete from nowhere", "update account set email = null", dialect.raiseError())) {
            Answer answer = ScriptController.send(server, "data-first", transaction(access, work -> work.execute(sql)));
            assertThat(answer.problem(500)).as(sql).doesNotContainKeys("code", "detail");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"derived", "jpql", "sql"})
    void aSortByNoPropertyIsTheCallersMistake(String query) {
        String path = "/data-first/accounts/" + query + "?order-by=";
        assertThat(server.json(path + "id,desc").body()).isEqualTo("[2,1]");
        for (String sort : List.of("shoe_size", "shoeSize", "shoe;size")) {
            Answer answer = server.json(path + Server.encode(sort));
            assertThat(answer.problem(400)).containsEntry("code", "INVALID_SORT");
            assertThat(answer.body()).contains("\"field\":\"order-by\"").doesNotContain("shoe");
        }
    }

    /** Runs last, because the server stays down. The pool first hands out dead connections, and then has none. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aStoppedServerIsUnavailable() {
        assertAnswered(503, "DATABASE_UNAVAILABLE", transaction(Access.REPOSITORY, work -> {
            work.setEmail(1, fresh());
            database.stop(); // The commit fails.
        }));
        for (Access access : Access.values()) {
            assertAnswered(503, "DATABASE_UNAVAILABLE", transaction(access, work -> work.read(1)));
        }
        assertAnswered(
                503,
                "DATABASE_UNAVAILABLE",
                () -> server.context().getBean(JdbcTemplate.class).execute("select 1"));
        assertAnswered(503, "DATABASE_UNAVAILABLE", () -> database.connect().close());
        assertThat(ScriptController.send(server, "off", () -> database.connect().close())
                        .problem(500))
                .doesNotContainKey("code");
    }

    private void assertAnswered(int status, String code, Script script) {
        assertAnsweredBy("data-first", status, code, script);
    }

    /** The whole reply is known, so it can hold no SQL, table, host or text of the driver's. */
    private void assertAnsweredBy(String shield, int status, String code, Script script) {
        Answer answer = ScriptController.send(server, shield, script);
        assertThat(answer.json()).as("The reply to %s", causes()).containsEntry("code", code);
        assertThat(answer.problem(status))
                .containsOnlyKeys("type", "title", "status", "detail", "instance", "id", "code")
                .containsEntry("instance", "/" + shield + "/script")
                .containsEntry("detail", DETAILS.get(code));
    }

    private void assertDriverReported(String error) {
        assertThat(causes().stream()
                        .filter(SQLException.class::isInstance)
                        .map(SQLException.class::cast)
                        .map(exception -> exception.getSQLState() + "/" + exception.getErrorCode()))
                .contains(error);
    }

    private List<Throwable> causes() {
        return Stream.<Throwable>iterate(ScriptController.lastThrown(server), Objects::nonNull, Throwable::getCause)
                .toList();
    }

    private Transactions transactions() {
        return server.context().getBean(Transactions.class);
    }

    private Script transaction(Access access, Consumer<Work> body) {
        return () -> transactions().run(access, NO_TIMEOUT, body);
    }

    private void awaitLockWait() {
        await().pollInterval(Duration.ofMillis(10)).until(() -> {
            try (Connection connection = database.connect();
                    Statement statement = connection.createStatement();
                    ResultSet count = statement.executeQuery(dialect.countLockWaits())) {
                return count.next() && count.getInt(1) > 0;
            }
        });
    }

    private void executeElsewhere(String sql) {
        try (Connection connection = database.connect()) {
            execute(connection, sql);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    /** A failure here is the test's own, so it must not have an SQLException among its causes for a preset to find. */
    private static void execute(Connection connection, String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            AssertionError failure = new AssertionError(sql);
            failure.addSuppressed(e);
            throw failure;
        }
    }

    private static String touch(long id) {
        return "update account set version = version + 1 where id = " + id;
    }

    private static String fresh() {
        return UUID.randomUUID().toString();
    }
}
