package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

/** The {@code capacity} preset: the database or an executor cannot take the work now, and a retry may succeed. */
final class CapacityPreset implements Preset {

    private static final String NO_JDBC_CONNECTION = "org.springframework.jdbc.CannotGetJdbcConnectionException";
    private static final String NO_TRANSACTION = "org.springframework.transaction.CannotCreateTransactionException";
    private static final String LOCK_FAILURE = "org.springframework.dao.PessimisticLockingFailureException";

    @Override
    public String name() {
        return "capacity";
    }

    /** Goes before {@code data}, because Hibernate 6 reports a deadlock as a lost optimistic lock. */
    @Override
    public int order() {
        return -1;
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                PresetRule.of(this, "DATABASE_UNAVAILABLE")
                        .when(CapacityPreset::isUnavailable)
                        .typicallyThrownAs(NO_JDBC_CONNECTION, NO_TRANSACTION)
                        .reply(503, "The service is not available at the moment. Try again later."),
                PresetRule.of(this, "DATABASE_BUSY")
                        .when(CapacityPreset::isBusy)
                        .typicallyThrownAs(LOCK_FAILURE)
                        .reply(503, "The data is in use by another request. Try again."),
                PresetRule.of(this, "DATABASE_TIMEOUT")
                        .onException(
                                "java.sql.SQLTimeoutException",
                                "jakarta.persistence.QueryTimeoutException",
                                "org.springframework.dao.QueryTimeoutException",
                                "org.springframework.transaction.TransactionTimedOutException")
                        .when(chain -> SqlCondition.STATEMENT_TIMEOUT.isReportedIn(chain)
                                || HibernateInternals.isTransactionTimeout(chain))
                        .reply(503, "This took too long. Try again later."),
                // Spring's TaskRejectedException extends this class, and so does what @ConcurrencyLimit throws.
                PresetRule.of(this, "OVERLOADED")
                        .onException("java.util.concurrent.RejectedExecutionException")
                        .reply(503, "The service is busy. Try again shortly."));
    }

    private static boolean isUnavailable(CauseChain chain) {
        return SqlCondition.NO_CONNECTION.isReportedIn(chain)
                || isPoolFailure(chain)
                || isRollbackWithoutConnection(chain);
    }

    private static boolean isPoolFailure(CauseChain chain) {
        if (chain.startsWith(NO_JDBC_CONNECTION, NO_TRANSACTION)) {
            // Without an SQLException, these two report a mistake such as a routing DataSource that has no target.
            return chain.contains("java.sql.SQLException");
        }
        // A pool's timeout has no SQL state, or has the last failure to connect as its cause. The class is not enough,
        // because MariaDB Connector/J 3.5 uses it for every state that it does not know, such as a trigger's 45000.
        return chain.startsWith("java.sql.SQLTransientConnectionException")
                && (chain.hasCause()
                        || SqlError.allIn(chain).allMatch(error -> error.state().isEmpty()));
    }

    /** When a connection breaks in a transaction, the rollback fails too, and its exception replaces the driver's. */
    private static boolean isRollbackWithoutConnection(CauseChain chain) {
        return chain.startsWith(
                        "org.springframework.transaction.TransactionSystemException",
                        "org.hibernate.TransactionException")
                && HikariInternals.isConnectionClosed(chain.rootCause());
    }

    private static boolean isBusy(CauseChain chain) {
        boolean lockFailure = chain.startsWith(
                LOCK_FAILURE,
                "jakarta.persistence.PessimisticLockException",
                "jakarta.persistence.LockTimeoutException");
        // Hibernate reports MariaDB's lost update as a lock failure, but repeating that request would not help.
        return SqlCondition.LOCK_CONFLICT.isReportedIn(chain)
                || (lockFailure && !SqlCondition.LOST_UPDATE.isReportedIn(chain));
    }
}
