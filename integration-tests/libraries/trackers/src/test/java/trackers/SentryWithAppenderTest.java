package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** The starter and its Logback appender, as they come. */
class SentryWithAppenderTest extends SentryContract {

    @Override
    List<String> settings() {
        return List.of();
    }

    @Test
    void theApplicationsOwnErrorLineIsStillAnEvent() {
        assertThat(hasAppender()).isTrue();
        LoggerFactory.getLogger("shop").error("The till is open");
        assertThat(EVENTS)
                .extracting(event -> event.getMessage().getFormatted())
                .containsExactly("The till is open");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/sync/logged",
                "/sync/logged-text",
                "/sync/logged-wrapper",
                "/callable/logged-text",
                "/sync/logged-and-sent"
            })
    void aHandlersOwnErrorLineIsTheOnlyEventAndHasTheId(String path) {
        assertHandlersLineIsTheOnlyEvent(path);
    }

    @Test
    void whatAnExceptionHandlerAnswersStaysUnreported() {
        assertThat(get("/sync/handled").body()).isEqualTo("handled");
        assertThat(EVENTS).isEmpty();
    }
}
