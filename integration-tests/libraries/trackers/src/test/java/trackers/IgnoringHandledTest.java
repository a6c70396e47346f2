package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import io.sentry.SentryEvent;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code handled-exceptions: ignore}, with Sentry's starter and its appender. */
class IgnoringHandledTest extends SentryContract {

    @Override
    List<String> settings() {
        return List.of("--robustness.handled-exceptions=ignore");
    }

    /** In the last two cases a shield has the failure after the handler, and would report it. */
    @ParameterizedTest
    @ValueSource(strings = {"/sync/logged", "/sync/logged-text", "/sync/logged-and-sent", "/events"})
    void aHandlerThatLogsItsExceptionGetsNoSecondEvent(String path) {
        get(path);
        assertThat(EVENTS).extracting(SentryEvent::getLogger).containsExactly("shop");
    }
}
