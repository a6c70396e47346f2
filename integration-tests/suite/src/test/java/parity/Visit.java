package parity;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** What the test and the application share about one request. The header {@code X-Visit} carries its id. */
final class Visit {
    private static final Map<String, Visit> OPEN = new ConcurrentHashMap<>();

    final String id = UUID.randomUUID().toString();

    /** What the application's filters and listeners observed. */
    final List<String> notes = new CopyOnWriteArrayList<>();

    /** Async work waits for this. Otherwise it races with the filters' headers, with or without the starter. */
    final CompletableFuture<Void> firstDispatchReturned = new CompletableFuture<>();

    final CompletableFuture<Void> clientHasHeaders = new CompletableFuture<>();
    final CompletableFuture<Void> ended = new CompletableFuture<>();

    /** Whether an exception or a {@code sendError} reached the container. */
    volatile boolean failedInContainer;

    static Visit open() {
        Visit visit = new Visit();
        OPEN.put(visit.id, visit);
        return visit;
    }

    static Visit of(ServletRequest request) {
        return OPEN.get(((HttpServletRequest) request).getHeader("X-Visit"));
    }

    static void await(CompletableFuture<Void> event) {
        event.copy().orTimeout(20, TimeUnit.SECONDS).join();
    }

    /** Runs the work on another thread, once the first dispatch has returned. */
    void later(Work work) {
        firstDispatchReturned
                .thenRunAsync(() -> {
                    try {
                        work.run();
                    } catch (Exception e) {
                        throw new IllegalStateException(e);
                    }
                })
                .exceptionally(failure -> {
                    notes.add("the worker failed: " + failure.getCause().getCause());
                    return null;
                })
                .isDone();
    }

    interface Work {
        void run() throws Exception;
    }
}
