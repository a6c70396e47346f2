package databases;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PostgresTest extends DatabaseContract {

    PostgresTest() {
        super(
                new Dialect(
                        "select 1 from pg_sleep(20)",
                        "set local statement_timeout = '200ms'",
                        "set transaction isolation level repeatable read",
                        "set deadlock_timeout = '1min'; set lock_timeout = '1min'",
                        "select count(*) from pg_locks where not granted",
                        "select pg_backend_pid()",
                        "select pg_terminate_backend(%s)",
                        "do 'begin raise exception ''No''; end'"),
                new Errors("23505/0", "40P01/0", "55P03/0", "57014/0", "40001/0"));
    }

    @Override
    DatabaseServer newServer() throws IOException {
        return new PostgresServer();
    }

    @ParameterizedTest
    @EnumSource
    void aSerializationFailureIsBusy(Access access) {
        assertStaleSnapshotAnswered(access, 503, "DATABASE_BUSY");
    }
}
