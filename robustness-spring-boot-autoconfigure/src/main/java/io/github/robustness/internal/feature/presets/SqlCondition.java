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
            state("23505"), // PostgreSQL, H2, Db2, Derby, HSQLDB
            codes("23000", 1022, 1062, 1586), // MariaDB, MySQL
            codes("23000", 1), // Oracle
            codes("23000", 2601, 2627), // SQL Server
            codes("23000", 301), // SAP HANA
            codes("23000", -239, -268), // Informix
            codes(SqlError.SQLITE, 1555, 2067)); // a primary key, a unique index

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed, and its tests have no state.
    private final List<ErrorTest> tests;

    SqlCondition(ErrorTest... tests) {
        this.tests = List.of(tests);
    }

    boolean isReportedIn(CauseChain chain) {
        return SqlError.allIn(chain).anyMatch(error -> tests.stream().anyMatch(test -> test.test(error)));
    }

    private static ErrorTest state(String state) {
        return error -> error.state().equals(state);
    }

    /** For a state that is too general, so that the vendor's code must say what happened. */
    private static ErrorTest codes(String state, int... vendorCodes) {
        return error ->
                error.state().equals(state) && IntStream.of(vendorCodes).anyMatch(code -> code == error.vendorCode());
    }

    private interface ErrorTest extends Predicate<SqlError> {}
}
