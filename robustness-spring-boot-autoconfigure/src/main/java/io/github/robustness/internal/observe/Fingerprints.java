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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Computes fingerprints, which tell one bug from another, and keeps the history of the most recent ones. */
public final class Fingerprints {

    private static final int LIMIT = 1024;

    /** This many frames are usually enough to get from a library's throw to the application's call. */
    private static final int FRAMES = 24;

    private final Map<String, History> histories = new ConcurrentHashMap<>();
    private final Lock addLock = new ReentrantLock();
    private final StackSampler sampler = new StackSampler();

    /** Hashes the types in the chain, and the top frames of its first and last exception. Messages play no part. */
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

    /**
     * Generated frames are skipped. They differ between two instances of one build, and change as reflection warms up.
     */
    private static boolean isGenerated(String className) {
        return className.startsWith("jdk.")
                || className.startsWith("java.lang.invoke.")
                || className.contains("$$")
                || className.contains("$Proxy")
                || className.contains("$HibernateProxy");
    }

    /**
     * Records a failure that is logged. If its trace is due to be logged, the fingerprint is computed and never
     * guessed.
     */
    History recordLogged(CaughtFailure failure, long nowNanos, long repeatTraceNanos) {
        return recordLogged(failure, nowNanos, guessed -> !guessed.isTraceDue(nowNanos, repeatTraceNanos));
    }

    /** Records a failure whose line never has a stack trace. */
    History recordLoggedWithoutTrace(CaughtFailure failure, long nowNanos) {
        return recordLogged(failure, nowNanos, guessed -> true);
    }

    private History recordLogged(CaughtFailure failure, long nowNanos, Predicate<History> acceptsGuess) {
        if (failure.exception() instanceof SentError) {
            return count(read(failure), failure);
        }
        StackSampler.SimilarFailures similar = sampler.groupForLogged(failure, nowNanos);
        History known = similar.hasSeveralBugs(nowNanos) ? null : guess(similar, nowNanos);
        if (known == null || !acceptsGuess.test(known)) {
            known = read(failure);
            similar.recordRead(known.fingerprint, nowNanos);
        }
        return count(known, failure);
    }

    /** Records a failure that is not logged. Similar bugs are counted in proportion to the traces that were read. */
    void recordUnlogged(CaughtFailure failure, long nowNanos) {
        if (failure.exception() instanceof SentError) {
            count(read(failure), failure);
            return;
        }
        StackSampler.SimilarFailures similar = sampler.groupForUnlogged(failure, nowNanos);
        History known = guess(similar, nowNanos);
        if (known == null) {
            known = read(failure);
            similar.recordRead(known.fingerprint, nowNanos);
        }
        count(known, failure);
    }

    private @Nullable History guess(StackSampler.SimilarFailures similar, long nowNanos) {
        String fingerprint = similar.guess(nowNanos);
        return fingerprint == null ? null : histories.get(fingerprint);
    }

    private History read(CaughtFailure failure) {
        String fingerprint = of(failure.chain());
        History known = histories.get(fingerprint);
        return known != null
                ? known
                : add(new History(fingerprint, failure.exception().getClass().getName(), failure));
    }

    private static History count(History known, CaughtFailure failure) {
        known.count.increment();
        known.lastMillis = failure.millis();
        known.lastId = failure.id();
        return known;
    }

    /** Adds a history. If the table is full, it first removes the one whose last failure is oldest. */
    private History add(History fresh) {
        addLock.lock();
        try {
            if (histories.size() >= LIMIT && !histories.containsKey(fresh.fingerprint)) {
                histories.remove(
                        Collections.min(histories.values(), Comparator.comparingLong(it -> it.lastMillis)).fingerprint);
            }
            return histories.computeIfAbsent(fresh.fingerprint, key -> fresh);
        } finally {
            addLock.unlock();
        }
    }

    public int size() {
        return histories.size();
    }

    public List<Summary> mostFrequent(int limit) {
        return histories.values().stream()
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

    /** A snapshot of a fingerprint's history, for the Actuator endpoint. */
    public record Summary(String fingerprint, String exception, long count, String first, String last, String lastId) {}

    /** A fingerprint's history. It holds no exception and no message. */
    static final class History {

        private static final long NEVER = Long.MIN_VALUE;

        final String fingerprint;
        private final String exception;
        private final long firstMillis;
        private final LongAdder count = new LongAdder();
        private final AtomicLong tracedNanos = new AtomicLong(NEVER);
        private volatile long lastMillis;
        private volatile String lastId;

        History(String fingerprint, String exception, CaughtFailure first) {
            this.fingerprint = fingerprint;
            this.exception = exception;
            this.firstMillis = first.millis();
            this.lastMillis = first.millis();
            this.lastId = first.id();
        }

        boolean isTraceDue(long nowNanos, long intervalNanos) {
            return isDue(tracedNanos.get(), nowNanos, intervalNanos);
        }

        /** Returns true for one caller in each interval, which must then log the stack trace. */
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
