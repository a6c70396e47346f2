package presets;

import org.junit.jupiter.api.Test;

/** {@code @ConcurrencyLimit} is new in Spring Framework 7, so this test runs on Boot 4 only. */
class ConcurrencyLimitTest {

    @Test
    void aCallBeyondTheLimitIsAnOverload() {
        CapacityTest.assertOverloaded("/overload/concurrency-limit");
    }
}
