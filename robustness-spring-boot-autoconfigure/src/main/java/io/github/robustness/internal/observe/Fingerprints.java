package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.engine.SentError;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Tells one bug from another, and remembers the ones seen most recently. */
public final class Fingerprints {

    private static final int LIMIT = 1024;

    /** Enough to get from a library's throw to the application's call. */
    private static final int FRAMES = 24;

    private final Map<String, Seen> seen = new ConcurrentHashMap<>();
    private final Lock admission = new ReentrantLock();
    private final StackSampler sampler = new StackSampler();

    /** From the types in the chain, and the top frames of its first and last exception. Never from a message. */
    static String of(List<Throwable> chain) {
        long hash = chain.get(0) instanceof SentError sent ? sent.status() : 0;
        for (int i = 0; i < chain.size(); i++) {
            hash = Hashes.mix(hash, chain.get(i).getClass().getName().hashCode());
            if (i == 0 || i == chain.size() - 1) {
                hash = mixFrames(hash, Causes.framesOf(chain.get(i)));
            }
        }
        return HexFormat.of().toHexDigits(hash).substring(0, 12);
    }

    private static long mixFrames(long seed, StackTraceElement[] frames) {
        long hash = seed;
        int counted = 0;
        for (int i = 0; i < frames.length && counted < FRAMES; i++) {
            StackTraceElement frame = frames[i];
            if (!isGenerated(frame.getClassName())) {
                hash = Hashes.mix(hash, frame.getClassName().hashCode());
                hash = Hashes.mix(hash, frame.getMethodName().hashCode() * 31L + frame.getLineNumber());
                counted++;
            }
        }
        return hash;
    }

    /** Such frames differ between two instances of one build, and within one as reflection warms up. */
    private static boolean isGenerated(String className) {
        return className.startsWith("jdk.")
                || className.startsWith("java.lang.invoke.")
                || className.contains("$$")
                || className.contains("$Proxy")
                || className.contains("$HibernateProxy");
    }

    /** For a failure that gets a line. The one whose trace is due is never taken on trust. */
    Seen recordLogged(CaughtFailure failure, long nowNanos, long repeatTraceNanos) {
        if (failure.exception() instanceof SentError) {
            return count(read(failure), failure);
        }
        StackSampler.Alike alike = sampler.logged(failure, nowNanos);
        Seen known = alike.isMixed(nowNanos) ? null : guess(alike, nowNanos);
        if (known == null || known.isTraceDue(nowNanos, repeatTraceNanos)) {
            known = read(failure);
            alike.read(known.fingerprint, nowNanos);
        }
        return count(known, failure);
    }

    /** Where several bugs look alike, each is counted in proportion to the stacks that were read. */
    void recordUnlogged(CaughtFailure failure, long nowNanos) {
        if (failure.exception() instanceof SentError) {
            count(read(failure), failure);
            return;
        }
        StackSampler.Alike alike = sampler.unlogged(failure, nowNanos);
        Seen known = guess(alike, nowNanos);
        if (known == null) {
            known = read(failure);
            alike.read(known.fingerprint, nowNanos);
        }
        count(known, failure);
    }

    private @Nullable Seen guess(StackSampler.Alike alike, long nowNanos) {
        String fingerprint = alike.guess(nowNanos);
        return fingerprint == null ? null : seen.get(fingerprint);
    }

    private Seen read(CaughtFailure failure) {
        String fingerprint = of(failure.chain());
        Seen known = seen.get(fingerprint);
        return known != null
                ? known
                : admit(new Seen(fingerprint, failure.exception().getClass().getName(), failure));
    }

    private static Seen count(Seen known, CaughtFailure failure) {
        known.count.increment();
        known.lastMillis = failure.millis();
        known.lastId = failure.id();
        return known;
    }

    /** When the table is full, the fingerprint that has been quiet for longest makes room. */
    private Seen admit(Seen fresh) {
        admission.lock();
        try {
            if (seen.size() >= LIMIT && !seen.containsKey(fresh.fingerprint)) {
                seen.remove(Collections.min(seen.values(), Comparator.comparingLong(it -> it.lastMillis)).fingerprint);
            }
            return seen.computeIfAbsent(fresh.fingerprint, key -> fresh);
        } finally {
            admission.unlock();
        }
    }

    public int size() {
        return seen.size();
    }

    public List<Summary> mostFrequent(int limit) {
        return seen.values().stream()
                .map(it -> new Summary(
                        it.fingerprint,
                        it.exception,
                        it.count.sum(),
                        Instant.ofEpochMilli(it.firstMillis).toString(),
                        Instant.ofEpochMilli(it.lastMillis).toString(),
                        it.lastId))
                .sorted(Comparator.comparingLong(Summary::count).reversed())
                .limit(limit)
                .toList();
    }

    /** A fingerprint's history at one moment. */
    public record Summary(String fingerprint, String exception, long count, String first, String last, String lastId) {}

    /** A fingerprint's history. It holds no exception and no message. */
    static final class Seen {

        private static final long NEVER = Long.MIN_VALUE;

        final String fingerprint;
        private final String exception;
        private final long firstMillis;
        private final LongAdder count = new LongAdder();
        private final AtomicLong tracedNanos = new AtomicLong(NEVER);
        private volatile long lastMillis;
        private volatile String lastId;

        Seen(String fingerprint, String exception, CaughtFailure first) {
            this.fingerprint = fingerprint;
            this.exception = exception;
            this.firstMillis = first.millis();
            this.lastMillis = first.millis();
            this.lastId = first.id();
        }

        boolean isTraceDue(long nowNanos, long intervalNanos) {
            return isDue(tracedNanos.get(), nowNanos, intervalNanos);
        }

        /** True for one caller in each interval: the one that logs the stack trace. */
        boolean claimTrace(long nowNanos, long intervalNanos) {
            long last = tracedNanos.get();
            return intervalNanos == 0
                    || (isDue(last, nowNanos, intervalNanos) && tracedNanos.compareAndSet(last, nowNanos));
        }

        private static boolean isDue(long last, long nowNanos, long intervalNanos) {
            return intervalNanos == 0 || last == NEVER || nowNanos - last >= intervalNanos;
        }
    }
}
