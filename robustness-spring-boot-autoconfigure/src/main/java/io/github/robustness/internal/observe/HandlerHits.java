package io.github.robustness.internal.observe;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts what each {@code @ExceptionHandler} has answered. The Actuator endpoint shows it as what is left to move. */
public final class HandlerHits {

    /** Once there are this many entries, new ones get the exception {@code other} and the status 0. */
    private static final int LIMIT = 256;

    private final Map<Key, LongAdder> hits = new ConcurrentHashMap<>();

    void count(Class<?> handlerType, String handlerMethod, FailureOutcome outcome) {
        Key key = new Key(
                handlerType,
                handlerMethod,
                outcome.caught().exception().getClass().getName(),
                outcome.status());
        LongAdder counter = hits.get(key);
        if (counter == null) {
            counter = hits.computeIfAbsent(
                    hits.size() < LIMIT ? key : new Key(handlerType, handlerMethod, "other", 0),
                    unused -> new LongAdder());
        }
        counter.increment();
    }

    /** Returns the entries, the most frequent first. */
    public List<Entry> entries() {
        return hits.entrySet().stream()
                .map(it -> it.getKey().withHits(it.getValue().sum()))
                .sorted(Comparator.comparingLong(Entry::hits).reversed())
                .toList();
    }

    /** How often one handler has answered one class of exception with one status. */
    public record Entry(String handler, String exception, int status, long hits) {}

    private record Key(Class<?> type, String method, String exception, int status) {
        Entry withHits(long count) {
            return new Entry(type.getName() + "#" + method, exception, status, count);
        }
    }
}
