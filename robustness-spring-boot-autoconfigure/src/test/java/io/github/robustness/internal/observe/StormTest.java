package io.github.robustness.internal.observe;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.robustness.Trial;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.FailedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.HandlerMapping;

/** A storm of 10,000 failures a second, by a clock of the test's own. */
class StormTest {

    private static final long TICK = TimeUnit.MICROSECONDS.toNanos(100);
    private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

    private final Fingerprints fingerprints = new Fingerprints();
    private final MockHttpServletRequest request = Trial.get("/orders");
    private long now;
    private int reads;

    private CaughtFailure bugAt(int line, String message) {
        now += TICK;
        return CaughtFailure.thrown(new Bug(line, message), FailedRequest.now(request, null));
    }

    /** As the log does. Returns the fingerprint. */
    private String log(int line, String message) {
        Fingerprints.History seen = fingerprints.recordLogged(bugAt(line, message), now, MINUTE);
        seen.claimTrace(now, MINUTE);
        return seen.fingerprint;
    }

    private String storm(int failures) {
        return IntStream.range(0, failures)
                .mapToObj(i -> log(1, "No order " + i))
                .toList()
                .get(0);
    }

    @Test
    void aSecondOfItReadsAbout200StacksAndCountsEveryFailure() {
        storm(10_000);
        assertThat(reads).isBetween(200, 260);
        assertThat(fingerprints.mostFrequent(2))
                .extracting(Fingerprints.Summary::count)
                .containsExactly(10_000L);
    }

    @Test
    void soDoesOneThatIsNotLoggedWhateverItsMessages() {
        IntStream.range(0, 10_000).forEach(i -> fingerprints.recordUnlogged(bugAt(1, "x".repeat(i % 500)), now));
        assertThat(reads).isBetween(200, 260);
        assertThat(fingerprints.mostFrequent(2))
                .extracting(Fingerprints.Summary::count)
                .containsExactly(10_000L);
    }

    @Test
    void aBugWithAnotherMessageOrRouteIsToldApartAtOnce() {
        String storm = storm(1_010);
        assertThat(log(2, "No customer 7")).isNotEqualTo(storm);
        request.setAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE, "/other");
        assertThat(log(3, "No order 7")).isNotEqualTo(storm);
    }

    /** In lockstep too, where a fixed rhythm of reads would always meet the same one. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5, 10})
    void aBugThatLooksAlikeIsFoundPromptlyAndThenAlwaysToldApart(int oneIn) {
        for (int phase = 0; phase < oneIn; phase++) {
            now += MINUTE;
            String storm = storm(1_000 + phase);
            List<String> others = new ArrayList<>();
            for (int i = 0; i < 20_000; i += oneIn) {
                others.add(log(2, "No order 7"));
                assertThat(storm(oneIn - 1)).isEqualTo(storm);
            }
            assertThat(others.subList(others.size() / 2, others.size())).doesNotContain(storm);
        }
    }

    @Test
    void belowTheRateOfAStormEveryStackIsRead() {
        String storm = storm(1_000);
        now += TimeUnit.MILLISECONDS.toNanos(10);
        assertThat(log(2, "No order 7")).isNotEqualTo(storm);
    }

    @Test
    void aFailureWhoseTraceWouldBeLoggedIsRead() {
        String storm = storm(1_010);
        assertThat(fingerprints.recordLogged(bugAt(2, "No order 7"), now, 0).fingerprint)
                .isNotEqualTo(storm);
    }

    private final class Bug extends RuntimeException {

        private final int line;

        Bug(int line, String message) {
            super(message, null, false, false);
            this.line = line;
        }

        @Override
        public StackTraceElement[] getStackTrace() {
            reads++;
            return new StackTraceElement[] {new StackTraceElement("com.shop.Orders", "find", null, line)};
        }
    }
}
