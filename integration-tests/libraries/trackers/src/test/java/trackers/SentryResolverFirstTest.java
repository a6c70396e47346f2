package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** No appender, and Sentry's resolver ahead of MVC's, where it sees every exception. */
class SentryResolverFirstTest extends SentryContract {

    @Override
    List<String> settings() {
        return List.of("--sentry.logging.enabled=false", "--sentry.exception-resolver-order=-2147483647");
    }

    @Test
    void whatAnExceptionHandlerAnswersStaysReported() {
        assertThat(hasAppender()).isFalse();
        assertThat(get("/sync/handled").body()).isEqualTo("handled");
        assertThat(EVENTS).singleElement().satisfies(event -> {
            assertThat(thrown(event).getType()).isEqualTo("TrackedApp$Handled");
            assertThat(thrown(event).getMechanism().getType()).endsWith("ExceptionResolver");
            assertThat(event.getTag("failure.id")).isNull();
            assertThat(event.getBreadcrumbs())
                    .filteredOn(it -> "http".equals(it.getType()))
                    .hasSize(1);
        });
    }
}
