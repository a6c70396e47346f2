package support;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Takes everything that is logged while it is open, in place of the console. Failures are logged from debug up. */
public final class Logs extends AppenderBase<ILoggingEvent> implements AutoCloseable {

    private static final String FAILURES = "io.github.robustness.failures";

    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Level rootLevel = root.getLevel();
    private final Logger failures = (Logger) LoggerFactory.getLogger(FAILURES);
    private final List<ch.qos.logback.core.Appender<ILoggingEvent>> consoles = new ArrayList<>();
    private final Queue<ILoggingEvent> events = new ConcurrentLinkedQueue<>();
    private final Consumer<ILoggingEvent> sink;

    public Logs() {
        this(null);
    }

    /** For more events than could be kept. */
    public Logs(Consumer<ILoggingEvent> sink) {
        this.sink = sink != null ? sink : events::add;
        root.iteratorForAppenders().forEachRemaining(consoles::add);
        consoles.forEach(root::detachAppender);
        start();
        root.addAppender(this);
        failures.setLevel(Level.DEBUG);
        // An application that an earlier test started may have turned the log off.
        root.setLevel(rootLevel.isGreaterOrEqual(Level.WARN) ? Level.WARN : rootLevel);
    }

    @Override
    protected void append(ILoggingEvent event) {
        event.prepareForDeferredProcessing();
        sink.accept(event);
    }

    public static boolean isOurs(ILoggingEvent event) {
        return event.getLoggerName().equals(FAILURES);
    }

    public List<ILoggingEvent> ours() {
        return events.stream().filter(Logs::isOurs).toList();
    }

    /** The lines that contain the text, such as an id. */
    public List<ILoggingEvent> with(String text) {
        return ours().stream()
                .filter(it -> it.getFormattedMessage().contains(text))
                .toList();
    }

    public ILoggingEvent only(Answer answer) {
        answer.audit();
        assertThat(with(answer.id())).hasSize(1);
        return with(answer.id()).get(0);
    }

    /** Warnings and errors from the container or from Spring. */
    public List<String> noise() {
        return events.stream()
                .filter(it -> !isOurs(it) && it.getLevel().isGreaterOrEqual(Level.WARN))
                .map(it -> it.getLoggerName() + ": " + it.getFormattedMessage())
                .toList();
    }

    @Override
    public void close() {
        failures.setLevel(null);
        root.setLevel(rootLevel);
        root.detachAppender(this);
        consoles.forEach(root::addAppender);
    }
}
