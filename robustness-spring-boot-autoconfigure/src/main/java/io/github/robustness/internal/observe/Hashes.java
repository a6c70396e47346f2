package io.github.robustness.internal.observe;

/** A hash that is the same in every JVM. */
final class Hashes {

    private Hashes() {}

    static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0x9e3779b97f4a7c15L;
        return (mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L;
    }
}
