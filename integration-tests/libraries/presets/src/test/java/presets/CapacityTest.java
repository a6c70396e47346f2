package presets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The executors' part of the preset. The databases module tests the rest against real servers. */
class CapacityTest {

    static void assertOverloaded(String path) {
        assertThat(App.server().json("/capacity" + path).problem(503))
                .containsEntry("code", "OVERLOADED")
                .containsEntry("detail", "The service is busy. Try again shortly.")
                .containsOnlyKeys("type", "title", "status", "detail", "instance", "id", "code");
        App.assertBug("/off" + path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring", "jdk", "mvc"})
    void aFullExecutorIsAnOverload(String how) {
        assertOverloaded("/overload/" + how);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bug/grammar", "bug/null-by-jpa", "duplicate/repository", "stale/repository"})
    void anyOtherDatabaseFailureIsLeftAlone(String route) {
        App.assertBug("/capacity/data/" + route);
    }
}
