package io.github.robustness.internal.feature.presets;

import io.github.robustness.internal.definition.Preset;
import io.github.robustness.internal.definition.Rule;
import java.util.List;

/**
 * The {@code data} preset: database failures that the caller can resolve. Other integrity violations, such as a null or
 * a foreign key, may be the application's own bug and are left alone.
 */
final class DataPreset implements Preset {
    @Override
    public String name() {
        return "data";
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                PresetRule.of(this, "EDIT_CONFLICT")
                        .onException(
                                "org.springframework.dao.OptimisticLockingFailureException",
                                "jakarta.persistence.OptimisticLockException",
                                "org.hibernate.StaleStateException",
                                "org.hibernate.dialect.lock.OptimisticEntityLockException")
                        .when(SqlCondition.LOST_UPDATE::isReportedIn)
                        .reply(409, "This was changed in the meantime. Load it again, and then repeat your change."),
                // JPA's EntityExistsException is left out, because persisting a detached entity throws it too.
                PresetRule.of(this, "DUPLICATE")
                        .onException("org.springframework.dao.DuplicateKeyException")
                        .when(SqlCondition.DUPLICATE_KEY::isReportedIn)
                        .typicallyThrownAs(
                                "org.springframework.dao.DataIntegrityViolationException",
                                "org.hibernate.exception.ConstraintViolationException")
                        .reply(409, "A value that must be unique is already in use."),
                PresetRule.of(this, InvalidSort.CODE)
                        .when(InvalidSort::isPossible)
                        .reply(InvalidSort::reply));
    }
}
