package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether to read a failure's stack trace, which costs more than all the rest of a rescue. Failures that cannot
 * be told apart without their traces share a budget of reads. When it is spent, they get the fingerprint of the last
 * one that was read.
 */
final class StackSampler {

    private static final long READ_EVERY = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long BURST = 32 * READ_EVERY;

    /** After two different bugs have turned up among similar failures, every trace is read for this long. */
    private static final long READ_ALL_FOR = TimeUnit.SECONDS.toNanos(10);

    private static final int SLOTS = 256;
    private static final int MESSAGE_LIMIT = 1024;
    private static final String ROUTE = "org.springframework.web.servlet.HandlerMapping.bestMatchingPattern";

    /** A fixed-size hash table. On a collision the new group replaces the old one, which only causes extra reads. */
    private final AtomicReferenceArray<@Nullable SimilarFailures> slots = new AtomicReferenceArray<>(SLOTS);

    /** Returns the group of failures with the same exception types, HTTP method and route. */
    SimilarFailures groupForUnlogged(CaughtFailure failure, long nowNanos) {
        return slotOf(keyOf(failure), nowNanos);
    }

    /**
     * Returns the group that also has the same messages. It is narrower, because a wrong guess would hide a logged
     * trace.
     */
    SimilarFailures groupForLogged(CaughtFailure failure, long nowNanos) {
        long key = keyOf(failure);
        for (Throwable link : failure.chain()) {
            key = Hashes.mix(key, wordsOf(Causes.messageOf(link)));
        }
        return slotOf(key, nowNanos);
    }

    private static long keyOf(CaughtFailure failure) {
        long key = Hashes.mix(
                Objects.hashCode(failure.request().getMethod()),
                Objects.hashCode(failure.request().getAttribute(ROUTE)));
        List<Throwable> chain = failure.chain();
        for (Throwable link : chain) {
            key = Hashes.mix(key, link.getClass().getName().hashCode());
        }
        return key;
    }

    /** Hashes a message without its words that have a digit, which are usually ids, counts or times. */
    private static long wordsOf(@Nullable String message) {
        if (message == null) {
            return 0;
        }
        long hash = 1;
        long word = 0;
        boolean digit = false;
        for (int i = 0, end = Math.min(message.length(), MESSAGE_LIMIT); i <= end; i++) {
            char c = i < end ? message.charAt(i) : ' ';
            if (c == ' ') {
                hash = digit ? hash : Hashes.mix(hash, word);
                word = 0;
                digit = false;
            } else {
                word = word * 31 + c;
                digit |= c >= '0' && c <= '9';
            }
        }
        return hash;
    }

    private SimilarFailures slotOf(long key, long nowNanos) {
        int index = (int) (key >>> 40) % SLOTS;
        SimilarFailures alike = slots.get(index);
        if (alike == null || alike.key != key) {
            alike = new SimilarFailures(key, nowNanos);
            slots.set(index, alike);
        }
        return alike;
    }

    /** A group of failures that only their stack traces could tell apart, and its budget of reads. */
    static final class SimilarFailures {

        private final long key;

        /**
         * A token bucket: each read moves this time forward, and reads stop while it is {@code BURST} ahead of the
         * clock.
         */
        private final AtomicLong spentUntil;

        private volatile long readAllUntil;
        private volatile @Nullable String last;

        private SimilarFailures(long key, long nowNanos) {
            this.key = key;
            this.spentUntil = new AtomicLong(nowNanos);
            this.readAllUntil = nowNanos;
        }

        /** Returns the fingerprint to assume, or null if this failure's trace should be read. */
        @Nullable
        String guess(long nowNanos) {
            long spent = spentUntil.get();
            long ahead = Math.max(spent - nowNanos, 0);
            if (ahead < BURST) {
                // The price is random. Otherwise, of two bugs that alternate, the same one could be read every time.
                long price = READ_EVERY / 2 + (Hashes.mix(spent, nowNanos) >>> 1) % READ_EVERY;
                spentUntil.compareAndSet(spent, nowNanos + ahead + price);
                return null;
            }
            return last;
        }

        boolean hasSeveralBugs(long nowNanos) {
            return readAllUntil - nowNanos > 0;
        }

        void recordRead(String fingerprint, long nowNanos) {
            String before = last;
            if (!fingerprint.equals(before)) {
                readAllUntil = before == null ? readAllUntil : nowNanos + READ_ALL_FOR;
                last = fingerprint;
            }
        }
    }
}
