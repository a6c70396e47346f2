package trackers;

import static org.assertj.core.api.Assertions.assertThat;

import io.sentry.Hint;
import io.sentry.ITransportFactory;
import io.sentry.SentryEnvelope;
import io.sentry.SentryEnvelopeItem;
import io.sentry.SentryEvent;
import io.sentry.SentryItemType;
import io.sentry.SentryOptions;
import io.sentry.protocol.SentryException;
import io.sentry.transport.ITransport;
import io.sentry.transport.RateLimiter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import support.Answer;
import support.Server;

/** What holds with Sentry's starter however it is set up. The events are read back from its envelopes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SentryContract {

    static final List<SentryEvent> EVENTS = new CopyOnWriteArrayList<>();

    Server server;

    abstract List<String> settings();

    List<Class<?>> extras() {
        return List.of(InMemory.class);
    }

    @BeforeAll
    void start() {
        server = TrackedApp.start(
                extras(),
                Stream.concat(Stream.of("--sentry.dsn=http://key@127.0.0.1:1/1"), settings().stream())
                        .toArray(String[]::new));
    }

    @AfterAll
    void stop() {
        server.close();
        io.sentry.Sentry.close();
    }

    @BeforeEach
    void forget() {
        EVENTS.clear();
    }

    static boolean hasAppender() {
        return ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT")).getAppender("SENTRY_APPENDER") != null;
    }

    /** Sentry lists the causes first. */
    static SentryException thrown(SentryEvent event) {
        return event.getExceptions().get(event.getExceptions().size() - 1);
    }

    Answer get(String path) {
        return TrackedApp.settled(server.get(path));
    }

    void assertHandlersLineIsTheOnlyEvent(String path) {
        Answer answer = get(path);
        assertThat(EVENTS).singleElement().satisfies(event -> {
            assertThat(event.getLogger()).isEqualTo("shop");
            assertThat(event.getTag("failure.id")).isNotNull().isEqualTo(answer.id());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sync/bug", "/inner/bug", "/filter/bug", "/callable/bug", "/task"})
    void fiveIdenticalBugsAreFiveEventsWithTheRealExceptionAndTheClientsId(String path) {
        List<String> ids = Stream.generate(() -> get(path).id()).limit(5).toList();
        assertThat(EVENTS).extracting(event -> event.getTag("failure.id")).isEqualTo(ids);
        assertThat(EVENTS).allSatisfy(event -> {
            assertThat(thrown(event).getType()).isEqualTo("TrackedApp$Bug");
            assertThat(thrown(event).getValue()).isEqualTo(TrackedApp.Bug.MESSAGE);
            assertThat(thrown(event).getStacktrace().getFrames()).isNotEmpty();
            assertThat(event.getRequest().getUrl()).isEqualTo(server.url(path));
            assertThat(event.getBreadcrumbs())
                    .filteredOn(it -> "http".equals(it.getType()))
                    .hasSize(1);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "/sync/busy, 503, RejectedExecutionException",
        "/timeout, 503, AsyncRequestTimeoutException",
        "/sync/declared, 502, ResponseStatusException"
    })
    void anyOther5xxIsOneEventWhetherOrNotItIsLogged(String path, int status, String type) {
        Answer answer = get(path);
        assertThat(answer.status()).isEqualTo(status);
        assertThat(EVENTS).singleElement().satisfies(event -> {
            assertThat(thrown(event).getType()).isEqualTo(type);
            assertThat(event.getTag("failure.id")).isEqualTo(answer.id());
            assertThat(event.getRequest().getUrl()).isEqualTo(server.url(path));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "/sync/missing, 404",
        "/filter/missing, 404",
        "/callable/missing, 404",
        "/nowhere, 404",
        "/number?n=x, 400"
    })
    void a4xxIsNone(String path, int status) {
        assertThat(get(path).status()).isEqualTo(status);
        assertThat(EVENTS).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/download", "/stream"})
    void anAbortIsOneEvent(String path) throws IOException {
        TrackedApp.abort(server, path);
        assertThat(EVENTS).singleElement().satisfies(event -> {
            assertThat(thrown(event).getType()).isEqualTo("TrackedApp$Bug");
            assertThat(event.getTag("failure.id")).hasSize(16);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/escapes/bug", "/escapes/callable/bug"})
    void anExceptionThatLeavesTheOutermostShieldIsOneEvent(String path) {
        Answer answer = get(path);
        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.id()).isNull();
        assertThat(EVENTS).extracting(event -> thrown(event).getType()).containsExactly("TrackedApp$Bug");
    }

    @Test
    void aCyclicChainOfCausesIsOneEvent() {
        Answer answer = get("/sync/cyclic");
        assertThat(EVENTS).extracting(event -> event.getTag("failure.id")).containsExactly(answer.id());
    }

    @Test
    void aRuleThatThrowsIsAnEventOfItsOwnEachTime() {
        for (int i = 0; i < 2; i++) {
            EVENTS.clear();
            Answer answer = get("/sync/misanswered");
            assertThat(EVENTS)
                    .allMatch(event -> answer.id().equals(event.getTag("failure.id")))
                    .extracting(event -> thrown(event).getType())
                    .containsExactlyInAnyOrder("ArithmeticException", "UnsupportedOperationException");
        }
    }

    static class InMemory implements ITransportFactory {
        @Override
        public ITransport create(SentryOptions options, io.sentry.RequestDetails details) {
            return new ITransport() {
                @Override
                public void send(SentryEnvelope envelope, Hint hint) throws IOException {
                    for (SentryEnvelopeItem item : envelope.getItems()) {
                        try {
                            if (item.getHeader().getType() == SentryItemType.Event) {
                                EVENTS.add(item.getEvent(options.getSerializer()));
                            }
                        } catch (Exception e) {
                            throw new IOException(e);
                        }
                    }
                }

                @Override
                public RateLimiter getRateLimiter() {
                    return null;
                }

                @Override
                public void flush(long timeoutMillis) {}

                @Override
                public void close(boolean restarting) {}

                @Override
                public void close() {}
            };
        }
    }
}
