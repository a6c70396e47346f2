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
 * Says whose stack must be read, which costs more than all the rest of a rescue. Failures that look alike without it
 * share a budget of reads. Beyond that, they are taken for the last one that was read.
 */
final class StackSampler {

    private static final long READ_EVERY = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long BURST = 32 * READ_EVERY;

    /** For this long after two bugs have looked alike, all their stacks are read. */
    private static final long MIXED_FOR = TimeUnit.SECONDS.toNanos(10);

    private static final int SLOTS = 256;
    private static final int MESSAGE_LIMIT = 1024;
    private static final String ROUTE = "org.springframework.web.servlet.HandlerMapping.bestMatchingPattern";

    /** A newcomer takes the slot of whoever had it, which costs the other only more reads. */
    private final AtomicReferenceArray<@Nullable Alike> slots = new AtomicReferenceArray<>(SLOTS);

    /** Those with the same types, method and route. */
    Alike unlogged(CaughtFailure failure, long nowNanos) {
        return slotOf(keyOf(failure), nowNanos);
    }

    /** Those that have the same messages too, since a trace is at stake. */
    Alike logged(CaughtFailure failure, long nowNanos) {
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

    /** Leaves out each word with a digit in it, which is an id, a count or a time. */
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

    private Alike slotOf(long key, long nowNanos) {
        int index = (int) (key >>> 40) % SLOTS;
        Alike alike = slots.get(index);
        if (alike == null || alike.key != key) {
            alike = new Alike(key, nowNanos);
            slots.set(index, alike);
        }
        return alike;
    }

    /** Failures that only their stacks could tell apart. */
    static final class Alike {

        private final long key;

        /** The time up to which the budget is spent. */
        private final AtomicLong spentUntil;

        private volatile long mixedUntil;
        private volatile @Nullable String last;

        private Alike(long key, long nowNanos) {
            this.key = key;
            this.spentUntil = new AtomicLong(nowNanos);
            this.mixedUntil = nowNanos;
        }

        /** The fingerprint to take on trust, or null if it is this failure's turn to be read. */
        @Nullable
        String guess(long nowNanos) {
            long spent = spentUntil.get();
            long ahead = Math.max(spent - nowNanos, 0);
            if (ahead < BURST) {
                // The price varies, or two bugs that take turns could keep in step with the reads.
                long price = READ_EVERY / 2 + (Hashes.mix(spent, nowNanos) >>> 1) % READ_EVERY;
                spentUntil.compareAndSet(spent, nowNanos + ahead + price);
                return null;
            }
            return last;
        }

        boolean isMixed(long nowNanos) {
            return mixedUntil - nowNanos > 0;
        }

        void read(String fingerprint, long nowNanos) {
            String before = last;
            if (!fingerprint.equals(before)) {
                mixedUntil = before == null ? mixedUntil : nowNanos + MIXED_FOR;
                last = fingerprint;
            }
        }
    }
}
