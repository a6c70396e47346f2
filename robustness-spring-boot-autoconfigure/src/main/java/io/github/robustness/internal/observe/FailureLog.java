package io.github.robustness.internal.observe;

import io.github.robustness.Outcome;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.Incident;
import io.github.robustness.internal.engine.Occasion;
import io.github.robustness.internal.engine.SentError;
import io.github.robustness.internal.engine.Text;
import io.github.robustness.internal.engine.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LoggingEventBuilder;
import org.springframework.boot.logging.LogLevel;

/** Writes one line for each failure, and its stack trace only now and then. */
public final class FailureLog {

    public static final Duration REPEAT_TRACE_AFTER = Duration.ofMinutes(1);

    private static final Logger LOG = LoggerFactory.getLogger("io.github.robustness.failures");

    /** By status, such as 404, and by class of status, such as 4. */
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

    public static FailureLog withDefaults() {
        return new FailureLog(Map.of(), REPEAT_TRACE_AFTER, System::nanoTime);
    }

    /**
     * Returns the fingerprints, and from now on takes one of every failure. Until someone asks, failures that are not
     * logged get none, since reading a stack trace costs more than all the rest of a rescue.
     */
    public Fingerprints watchFingerprints() {
        rememberUnlogged = true;
        return fingerprints;
    }

    void failed(String shield, Verdict verdict) {
        Incident incident = verdict.incident();
        Level level = slf4j(levelOf(verdict));
        if (level != null && LOG.isEnabledForLevel(level)) {
            write(
                    level,
                    "Request failed:",
                    shield,
                    verdict.status(),
                    verdict.ending(),
                    incident.occasion(),
                    incident.chain());
        } else if (rememberUnlogged) {
            fingerprints.record(incident.chain(), incident.occasion());
        }
    }

    /** The application's own callback, template or view threw. */
    void broke(String what, String shield, int status, Outcome.Ending ending, Occasion occasion, Throwable broken) {
        write(Level.ERROR, what + " failed:", shield, status, ending, occasion, Causes.chain(broken));
    }

    private LogLevel levelOf(Verdict verdict) {
        if (verdict.level() != null) {
            return verdict.level();
        }
        return switch (verdict.ending()) {
            case RESCUED -> levelOf(verdict.status());
            case ABORTED -> levelOf(500);
            // What leaves the outermost shield is logged by the container.
            case PASSED_ON, CLIENT_GONE, COMPLETED -> LogLevel.DEBUG;
        };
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

    private void write(
            Level level,
            String headline,
            String shield,
            int status,
            Outcome.Ending ending,
            Occasion occasion,
            List<Throwable> chain) {
        Throwable exception = chain.get(0);
        Fingerprints.Seen seen = fingerprints.record(chain, occasion);
        LogText text = new LogText(occasion.request().getQueryString());
        LoggingEventBuilder event = LOG.atLevel(level)
                .addKeyValue("failure.id", occasion.id())
                .addKeyValue("failure.fingerprint", seen.fingerprint)
                .addKeyValue("failure.shield", shield)
                .addKeyValue("failure.status", status);
        if (!(exception instanceof SentError) && seen.claimTrace(nanoClock.getAsLong(), repeatTraceNanos)) {
            event = event.setCause(text.printable(exception));
        }
        String traceId = occasion.traceId();
        event.log(headline
                + " id=" + occasion.id()
                + " fingerprint=" + seen.fingerprint
                + (traceId == null ? "" : " traceId=" + LogText.oneLine(traceId, 64))
                + " shield=" + shield
                + " method=" + LogText.oneLine(occasion.request().getMethod(), 32)
                + " path=" + LogText.oneLine(occasion.path(), Text.HEADER_LIMIT)
                + " status=" + status
                + " outcome=" + Observer.nameOf(ending)
                + " exception=" + text.describe(exception, Text.HEADER_LIMIT));
    }
}
