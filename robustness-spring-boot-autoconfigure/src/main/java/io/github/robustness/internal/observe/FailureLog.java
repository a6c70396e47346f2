package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.Text;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;
import org.springframework.boot.logging.LogLevel;

/**
 * Writes one line for each failure. The stack trace is attached once per fingerprint and {@code repeat-trace-after}.
 */
public final class FailureLog {

    public static final Duration REPEAT_TRACE_AFTER = Duration.ofMinutes(1);

    public static final String LOGGER = "io.github.robustness.failures";

    private static final Logger LOG = LoggerFactory.getLogger(LOGGER);

    /** Log tools group lines by their message template, so every value is an argument. */
    private static final String FIELDS =
            " id={} fingerprint={}{} shield={} method={} path={} status={}{} outcome={} exception={}";

    private static final String REQUEST_FAILED = "Request failed:" + FIELDS;
    static final String REPLY_FAILED = "Reply failed:" + FIELDS;
    static final String ENSURE_FAILED = "Ensure callback failed:" + FIELDS;

    /** The configured levels. A key is a status, such as 404, or the first digit of a class of statuses, such as 4. */
    private final Map<Integer, LogLevel> levels;

    private final long repeatTraceNanos;
    private final LongSupplier nanoClock;
    private final Fingerprints fingerprints = new Fingerprints();
    private volatile boolean rememberUnlogged;

    public FailureLog(Map<Integer, LogLevel> levels, Duration repeatTraceAfter, LongSupplier nanoClock) {
        this.levels = Map.copyOf(levels);
        this.repeatTraceNanos = TimeUnit.NANOSECONDS.convert(repeatTraceAfter);
        this.nanoClock = nanoClock;
    }

    /**
     * Returns the fingerprints for the Actuator endpoint. From this call on, failures that are not logged are
     * fingerprinted too.
     */
    public Fingerprints watchFingerprints() {
        rememberUnlogged = true;
        return fingerprints;
    }

    void failed(FailureOutcome outcome) {
        Level level = slf4j(levelOf(outcome));
        if (level != null && LOG.isEnabledForLevel(level)) {
            write(level, REQUEST_FAILED, outcome.shield(), outcome, outcome.caught());
        } else if (rememberUnlogged && outcome.kind() != FailureOutcome.Kind.HANDLED) {
            fingerprints.recordUnlogged(outcome.caught(), nanoClock.getAsLong());
        }
    }

    /** Logs an exception from the application's own callback, template or view. */
    void callbackFailed(String template, String shield, Outcome outcome, CaughtFailure thrown) {
        write(Level.ERROR, template, shield, outcome, thrown);
    }

    private LogLevel levelOf(FailureOutcome outcome) {
        if (outcome.level() != null) {
            return outcome.level();
        }
        return outcome.severityStatus().isPresent()
                ? levelOf(outcome.severityStatus().getAsInt())
                : LogLevel.DEBUG;
    }

    private LogLevel levelOf(int status) {
        LogLevel standard = status >= 500 ? LogLevel.ERROR : status >= 400 ? LogLevel.DEBUG : LogLevel.INFO;
        return levels.getOrDefault(status, levels.getOrDefault(status / 100, standard));
    }

    private static @Nullable Level slf4j(LogLevel level) {
        return switch (level) {
            case TRACE -> Level.TRACE;
            case DEBUG -> Level.DEBUG;
            case INFO -> Level.INFO;
            case WARN -> Level.WARN;
            case ERROR, FATAL -> Level.ERROR;
            case OFF -> null;
        };
    }

    private void write(Level level, String template, String shield, Outcome outcome, CaughtFailure failure) {
        long now = nanoClock.getAsLong();
        boolean mayHaveTrace = !(failure.exception() instanceof SentError)
                && !(outcome instanceof FailureOutcome it && it.isOnlyObserved());
        Fingerprints.History history = mayHaveTrace
                ? fingerprints.recordLogged(failure, now, repeatTraceNanos)
                : fingerprints.recordLoggedWithoutTrace(failure, now);
        LogText text = new LogText(failure.request().getQueryString());
        LoggingEventBuilder event = withId(LOG.atLevel(level), failure.id())
                .addKeyValue("failure.fingerprint", history.fingerprint)
                .addKeyValue("failure.shield", shield)
                .addKeyValue("failure.status", outcome.status());
        if (mayHaveTrace && history.claimTrace(now, repeatTraceNanos)) {
            event = event.setCause(text.printable(failure.exception()));
        }
        String traceId = failure.traceId();
        event.log(
                template,
                failure.id(),
                history.fingerprint,
                traceId == null ? "" : " traceId=" + LogText.oneLine(traceId, 64),
                shield,
                LogText.oneLine(failure.request().getMethod(), 32),
                LogText.oneLine(failure.path(), Text.HEADER_LIMIT),
                outcome.status(),
                outcome instanceof FailureOutcome it && it.sentStatus() != it.status()
                        ? " sent=" + it.sentStatus()
                        : "",
                outcome instanceof FailureOutcome it ? it.kind().label : "completed",
                text.describe(failure.chain(), Text.HEADER_LIMIT));
    }

    /** Boot's structured log formats refuse a line that has one name both in the MDC and as a key-value pair. */
    private static LoggingEventBuilder withId(LoggingEventBuilder event, String id) {
        return FailureIdMdc.current() == null ? event.addKeyValue(RequestObservation.ID, id) : event;
    }
}
