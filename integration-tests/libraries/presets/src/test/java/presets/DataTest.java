package presets;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "repository",
                "commit",
                "jdbc-client",
                "hibernate",
                "jpa-commit",
                "driver-batch",
                "wrapped",
                "async"
            })
    void aDuplicateKeyIsAConflict(String how) {
        App.assertAnswered("/data/duplicate/" + how, 409, "DUPLICATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repository", "commit", "jpa-merge", "jpa-commit"})
    void aLostOptimisticLockIsAConflict(String how) {
        App.assertAnswered("/data/stale/" + how, 409, "EDIT_CONFLICT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null-by-jpa", "null-by-jdbc", "too-long", "detached", "grammar"})
    void anyOtherViolationStaysABug(String how) {
        App.assertBug("/with-presets/data/bug/" + how);
    }
}
