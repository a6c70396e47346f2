package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.engine.Causes;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a JDBC driver says went wrong.
 *
 * @param state the SQL state, or an empty string if the driver gave none
 * @param vendorCode the database's own number for the error
 */
record SqlError(String state, int vendorCode) {

    /** SQLite has no SQL states. Its errors are given this one, so that their codes match no other database's. */
    static final String SQLITE = "SQLite";

    /** The errors of every {@link SQLException} in the chain. */
    static Stream<SqlError> allIn(CauseChain chain) {
        // The class is checked by name first, because a runtime may lack the java.sql module.
        return chain.exceptions().stream()
                .filter(exception -> Causes.isA(exception.getClass(), "java.sql.SQLException"))
                .flatMap(exception -> Jdbc.errorsOf(exception));
    }

    /** Loaded only once an {@link SQLException} has been seen. */
    private static final class Jdbc {

        /** The exception of a batch may give the real reason only in one of its next exceptions. */
        static Stream<SqlError> errorsOf(Throwable exception) {
            return Stream.iterate((SQLException) exception, Objects::nonNull, SQLException::getNextException)
                    .limit(Causes.LIMIT)
                    .map(Jdbc::errorOf);
        }

        private static SqlError errorOf(SQLException exception) {
            Integer sqliteCode = extendedSqliteCodeOf(exception);
            return sqliteCode != null
                    ? new SqlError(SQLITE, sqliteCode)
                    : new SqlError(Objects.requireNonNullElse(exception.getSQLState(), ""), exception.getErrorCode());
        }

        /** SQLite's {@code getErrorCode()} is 19 for any constraint. {@code getResultCode().code} says which kind. */
        private static @Nullable Integer extendedSqliteCodeOf(SQLException exception) {
            if (!Causes.isA(exception.getClass(), "org.sqlite.SQLiteException")) {
                return null;
            }
            try {
                Object resultCode = Getters.call(exception, "getResultCode");
                return resultCode == null
                        ? null
                        : resultCode.getClass().getField("code").getInt(resultCode);
            } catch (ReflectiveOperationException e) {
                return null;
            }
        }
    }
}
