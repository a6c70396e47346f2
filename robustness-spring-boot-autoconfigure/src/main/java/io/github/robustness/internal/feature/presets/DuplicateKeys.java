package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.engine.Causes;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;

/** How databases tell a duplicate key from their other integrity violations. */
final class DuplicateKeys {
    /** PostgreSQL, H2, Db2, Derby and HSQLDB. */
    private static final String UNIQUE_VIOLATION = "23505";

    /** Any violation. The vendor's code says which. */
    private static final String INTEGRITY_VIOLATION = "23000";

    private static final Set<Integer> VENDOR_CODES = Set.of(
            1, // Oracle
            1022, // MySQL and MariaDB
            1062, 1586, 2601, // SQL Server
            2627, 301, // SAP HANA
            -239, // Informix
            -268);

    private static final int SQLITE_CONSTRAINT = 19;

    private DuplicateKeys() {}

    /** Takes an {@link SQLException}. That of a batch may only have the reason among its next exceptions. */
    static boolean isReportedBy(Throwable exception) {
        SQLException next = (SQLException) exception;
        for (int i = 0; next != null && i < Causes.LIMIT; i++, next = next.getNextException()) {
            if (isOne(next)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOne(SQLException exception) {
        String state = exception.getSQLState();
        if (state == null && exception.getErrorCode() == SQLITE_CONSTRAINT) {
            String message = Objects.requireNonNullElse(exception.getMessage(), "");
            return message.startsWith("[SQLITE_CONSTRAINT_UNIQUE]")
                    || message.startsWith("[SQLITE_CONSTRAINT_PRIMARYKEY]");
        }
        return UNIQUE_VIOLATION.equals(state)
                || (INTEGRITY_VIOLATION.equals(state) && VENDOR_CODES.contains(exception.getErrorCode()));
    }
}
