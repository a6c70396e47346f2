package presets;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResilienceTest {

    @ParameterizedTest
    @CsvSource({
        "circuit, 503, CIRCUIT_OPEN",
        "circuit-async, 503, CIRCUIT_OPEN",
        "bulkhead, 503, BULKHEAD_FULL",
        "rate, 429, RATE_LIMITED",
        "time, 504, TIME_LIMIT",
        "time-async, 504, TIME_LIMIT"
    })
    void aRefusedCallGetsItsStatus(String route, int status, String code) {
        App.assertAnswered("/resilience/" + route, status, code);
    }

    @Test
    void aPlainTimeoutIsNoTimeLimiters() {
        App.assertBug("/with-presets/resilience/plain-timeout");
    }
}
