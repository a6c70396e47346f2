package io.github.robustness.internal.feature.presets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.robustness.Shield;
import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.engine.Causes;
import java.net.SocketTimeoutException;
import java.net.http.HttpConnectTimeoutException;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.client.ResourceAccessException;

/** What the tests with real libraries cannot provoke. None of those libraries is on this class path. */
class PresetsTest {

    private static Optional<String> match(Preset preset, Throwable exception) {
        return preset.rules().stream()
                .map(rule -> (Preset.Condition) rule.matcher())
                .filter(condition -> condition.matches(Causes.chain(exception)))
                .findFirst()
                .map(Object::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "PostgreSQL unique, 23505, 0, true",
        "PostgreSQL foreign key, 23503, 0, false",
        "MySQL duplicate entry, 23000, 1062, true",
        "MySQL null, 23000, 1048, false",
        "Oracle unique, 23000, 1, true",
        "Oracle null, 23000, 1400, false",
        "SQL Server index, 23000, 2601, true",
        "SQL Server constraint, 23000, 2627, true",
        "SQL Server foreign key, 23000, 547, false",
        "The same code in another state, 42000, 1, false",
        ", , 19, false"
    })
    void onlyADuplicateKeyIsAConflict(String message, String state, int code, boolean duplicate) {
        assertThat(match(new DataPreset(), new IllegalStateException(new SQLException(message, state, code))))
                .isEqualTo(duplicate ? Optional.of("data:DUPLICATE") : Optional.empty());
    }

    /** Databases that no test starts, with the states and codes that their manuals give. */
    @ParameterizedTest
    @CsvSource({
        "MySQL link failure, 08S01, 0, DATABASE_UNAVAILABLE",
        "MySQL too many connections, 08004, 1040, DATABASE_UNAVAILABLE",
        "PostgreSQL too many connections, 53300, 0, DATABASE_UNAVAILABLE",
        "MySQL nowait, HY000, 3572, DATABASE_BUSY",
        "SQL Server deadlock, 40001, 1205, DATABASE_BUSY",
        "H2 lock timeout, HYT00, 50200, DATABASE_BUSY",
        "MySQL execution time, HY000, 3024, DATABASE_TIMEOUT",
        "PostgreSQL idle in a transaction, 25P03, 0, DATABASE_TIMEOUT",
        "A connection used after close, 08003, 0,",
        "A known code in another state, 42000, 1205,"
    })
    void theStateAndCodeSayWhichCapacityIsLacking(String message, String state, int code, String answer) {
        assertThat(match(new CapacityPreset(), new SQLException(message, state, code)))
                .isEqualTo(Optional.ofNullable(answer).map(it -> "capacity:" + it));
    }

    @Test
    void aBatchMayGiveItsReasonAsTheNextException() {
        SQLException batch = new BatchUpdateException();
        batch.setNextException(new SQLException("", "23505"));
        assertThat(match(new DataPreset(), batch)).hasValue("data:DUPLICATE");
    }

    @Test
    void anExceptionThatLoopsOrThrowsMatchesNothing() {
        SQLException loop = new SQLException();
        loop.setNextException(loop);
        assertThat(match(new DataPreset(), loop)).isEmpty();
        assertThat(match(new DataPreset(), new SQLException() {
                    @Override
                    public String getSQLState() {
                        throw new IllegalStateException();
                    }
                }))
                .isEmpty();
    }

    @Test
    void aTimeoutCountsOnlyBeneathAnHttpClientsException() {
        Preset upstream = new UpstreamPreset();
        assertThat(match(upstream, new ResourceAccessException("", new HttpConnectTimeoutException(""))))
                .hasValue("upstream:UPSTREAM_TIMEOUT");
        assertThat(match(upstream, new SQLException(new SocketTimeoutException())))
                .isEmpty();
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> Shield.builder("api").presets("jpa"))
                .hasMessageContaining("'jpa' is not a preset")
                .hasMessageContainingAll("capacity", "data", "resilience", "upstream");
    }
}
