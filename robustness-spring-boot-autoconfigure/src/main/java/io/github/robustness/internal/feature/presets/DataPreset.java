package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import io.github.robustness.internal.engine.Causes;
import java.util.List;

/** Conflicts that the caller can resolve. Any other integrity violation may be the application's own bug. */
final class DataPreset implements Preset {
    @Override
    public String name() {
        return "data";
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                ReadyRule.of(
                                this,
                                "EDIT_CONFLICT",
                                "org.springframework.dao.OptimisticLockingFailureException",
                                "jakarta.persistence.OptimisticLockException",
                                "org.hibernate.StaleStateException",
                                "org.hibernate.dialect.lock.OptimisticEntityLockException")
                        .answer(409, "This was changed in the meantime. Load it again, and then repeat your change."),
                // Not JPA's EntityExistsException, which is also what persisting a detached entity throws.
                ReadyRule.of(this, "DUPLICATE", "org.springframework.dao.DuplicateKeyException")
                        .or(
                                DataPreset::isDuplicateKey,
                                "org.springframework.dao.DataIntegrityViolationException",
                                "org.hibernate.exception.ConstraintViolationException")
                        .answer(409, "A value that must be unique is already in use."));
    }

    private static boolean isDuplicateKey(List<Throwable> chain) {
        Throwable exception = chain.get(0);
        // By name first, since a runtime may lack the java.sql module.
        return Causes.isA(exception.getClass(), "java.sql.SQLException") && DuplicateKeys.isReportedBy(exception);
    }
}
