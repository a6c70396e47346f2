package support;

import io.github.robustness.EnsureCallback;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the ensure callbacks and the filters saw, by the {@code X-Probe} header of each request. */
public final class Audit {

    public static final Map<String, List<String>> SEEN = new ConcurrentHashMap<>();

    private Audit() {}

    public static void note(HttpServletRequest request, String text) {
        String probe = request.getHeader("X-Probe");
        if (probe != null) {
            SEEN.computeIfAbsent(probe, key -> new CopyOnWriteArrayList<>()).add(text);
        }
    }

    public static EnsureCallback as(String name) {
        return outcome -> note(
                outcome.request(),
                name + " " + outcome.ending() + " " + outcome.status()
                        + outcome.failure()
                                .map(it -> " " + it.exception().getClass().getSimpleName())
                                .orElse(""));
    }
}
