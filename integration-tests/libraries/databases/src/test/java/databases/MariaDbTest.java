package databases;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MariaDbTest extends DatabaseContract {

    MariaDbTest() {
        super(
                new Dialect(
                        "select sleep(20)",
                        "set max_statement_time = 0.2",
                        "set session transaction isolation level repeatable read",
                        "set innodb_lock_wait_timeout = 60",
                        "select variable_value from information_schema.global_status where variable_name = 'innodb_row_lock_current_waits'",
                        "select connection_id()",
                        "kill connection %s",
                        "signal sqlstate '45000'"),
                new Errors("23000/1062", "40001/1213", "HY000/1205", "70100/1969", "HY000/1020"));
    }

    @Override
    DatabaseServer newServer() throws IOException {
        return new MariaDbServer();
    }

    @ParameterizedTest
    @EnumSource
    void aLostUpdateUnderSnapshotIsolationIsAConflict(Access access) {
        assertStaleSnapshotAnswered(access, 409, "EDIT_CONFLICT");
    }
}
