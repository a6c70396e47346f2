package io.github.robustness.internal.feature.presets;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The database failures that the presets know, each with the SQL states and vendor codes that report it. The class of
 * Spring's exception is not enough: many of them arrive as {@code UncategorizedSQLException} or
 * {@code JpaSystemException}.
 */
enum SqlCondition {
    DUPLICATE_KEY(
            states("23505"), // PostgreSQL, H2, Db2, Derby, HSQLDB
            codes("23000", 1022, 1062, 1586), // MariaDB, MySQL
            codes("23000", 1), // Oracle
            codes("23000", 2601, 2627), // SQL Server
            codes("23000", 301), // SAP HANA
            codes("23000", -239, -268), // Informix
            codes(SqlError.SQLITE, 1555, 2067)), // a primary key, a unique index

    /** A row was changed after this transaction read it. */
    LOST_UPDATE(codes("HY000", 1020)), // MariaDB with innodb_snapshot_isolation

    UNKNOWN_COLUMN(states("42703", "42S22")), // PostgreSQL and Db2; MariaDB, MySQL and H2

    /** The server cannot be reached, refuses more connections, or has ended this one. */
    NO_CONNECTION(
            // The standard's states. 08003 is left out: it also reports the use of a connection after close().
            states("08000", "08001", "08004", "08006", "08007", "08S01"),
            states("53300", "57P01", "57P02", "57P03"), // PostgreSQL: too many connections, stopping, crashed, starting
            codes("70100", 1927)), // MariaDB: the connection was killed

    /** A deadlock, a serialization failure, or a lock that was not had in time. */
    LOCK_CONFLICT(
            states("40001"), // the standard's state; also a deadlock in MariaDB, MySQL, SQL Server, Db2 and H2
            states("40P01", "55P03"), // PostgreSQL
            codes("HY000", 1205, 3572), // MariaDB, MySQL
            codes("HYT00", 50200), // H2
            codes(SqlError.SQLITE, 5, 6, 261, 262, 517, 773)), // SQLITE_BUSY, SQLITE_LOCKED and their extended codes

    STATEMENT_TIMEOUT(
            states("57014"), // PostgreSQL, Db2, H2
            states("25P03", "25P04"), // PostgreSQL: a transaction was idle, or open, for too long
            codes("70100", 1969), // MariaDB
            codes("HY000", 3024)); // MySQL

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed, and its tests have no state.
    private final List<ErrorTest> tests;

    SqlCondition(ErrorTest... tests) {
        this.tests = List.of(tests);
    }

    boolean isReportedIn(CauseChain chain) {
        return SqlError.allIn(chain).anyMatch(error -> tests.stream().anyMatch(test -> test.test(error)));
    }

    private static ErrorTest states(String... states) {
        return error -> List.of(states).contains(error.state());
    }

    /** For a state that is too general, so that the vendor's code must say what happened. */
    private static ErrorTest codes(String state, int... vendorCodes) {
        return error ->
                error.state().equals(state) && IntStream.of(vendorCodes).anyMatch(code -> code == error.vendorCode());
    }

    private interface ErrorTest extends Predicate<SqlError> {}
}
