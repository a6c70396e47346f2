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

/** Tells one bug from another, and remembers the ones seen most recently. */
public final class Fingerprints {

    private static final int LIMIT = 1024;

    /** Enough to get from a library's throw to the application's call. */
    private static final int FRAMES = 24;

    private final Map<String, Seen> seen = new ConcurrentHashMap<>();
    private final Lock admission = new ReentrantLock();

    /** From the types in the chain, and the top frames of its first and last exception. Never from a message. */
    static String of(List<Throwable> chain) {
        long hash = chain.get(0) instanceof SentError sent ? sent.status() : 0;
        for (int i = 0; i < chain.size(); i++) {
            hash = mix(hash, chain.get(i).getClass().getName().hashCode());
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
                hash = mix(hash, frame.getClassName().hashCode());
                hash = mix(hash, frame.getMethodName().hashCode() * 31L + frame.getLineNumber());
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

    private static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0x9e3779b97f4a7c15L;
        return (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
    }

    Seen record(CaughtFailure failure) {
        List<Throwable> chain = failure.chain();
        String fingerprint = of(chain);
        Seen known = seen.get(fingerprint);
        if (known == null) {
            known = admit(new Seen(fingerprint, chain.get(0).getClass().getName(), failure));
        }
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

        /** True for one caller in each interval: the one that logs the stack trace. */
        boolean claimTrace(long nowNanos, long intervalNanos) {
            long last = tracedNanos.get();
            return intervalNanos == 0
                    || ((last == NEVER || nowNanos - last >= intervalNanos)
                            && tracedNanos.compareAndSet(last, nowNanos));
        }
    }
}
