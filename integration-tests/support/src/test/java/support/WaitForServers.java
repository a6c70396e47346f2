package support;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Ends a test only when no thread is in the starter's code. A client can have its whole reply before the failure is
 * logged, counted and reported, and the next test must not see that happen.
 *
 * <p>It reads stacks, since a filter or listener would change the application under test. The compatibility check
 * compiles this file alone for the released tests, so it may use only the JDK and JUnit.
 */
public final class WaitForServers implements AfterEachCallback {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Override
    public void afterEach(ExtensionContext context) throws InterruptedException {
        long start = System.nanoTime();
        for (Optional<StackTraceElement[]> busy = busy(); busy.isPresent(); busy = busy()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("A thread is still in the starter: " + List.of(busy.get()));
            }
            Thread.sleep(1);
        }
    }

    private static Optional<StackTraceElement[]> busy() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack ->
                        Stream.of(stack).anyMatch(frame -> frame.getClassName().startsWith("io.github.robustness.")))
                .findAny();
    }
}
