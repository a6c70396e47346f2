package io.github.robustness.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.mock.web.MockHttpServletResponse;

@Timeout(60)
class OutputLockTest {
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final OutputLock lock = new OutputLock(response);
    private int counter;

    private void write(int times) {
        for (int i = 0; i < times; i++) {
            OutputLock taken = lock.acquire();
            counter++;
            taken.releaseAfterWrite();
        }
    }

    private boolean anotherThreadGetsIt() {
        return CompletableFuture.supplyAsync(() -> lock.acquire().equals(lock), work -> new Thread(work).start())
                .join();
    }

    @Test
    void beforeTheCommitNoTwoThreadsWriteAtOnce() {
        CompletableFuture.allOf(IntStream.range(0, 3)
                        .mapToObj(i ->
                                CompletableFuture.runAsync(() -> write(2_000_000), work -> new Thread(work).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        assertThat(counter).isEqualTo(6_000_000);
    }

    @Test
    void aNestedCallDoesNotReleaseIt() {
        OutputLock outer = lock.acquire();
        lock.acquire().release();
        assertThat(lock.isHeldByCurrentThread()).isTrue();
        outer.release();
        assertThat(lock.isHeldByCurrentThread()).isFalse();
    }

    @Test
    void afterTheCommitAWriterKeepsItAndDelaysNobody() {
        response.setCommitted(true);
        write(100);
        assertThat(lock.isHeldByCurrentThread()).isTrue();
        assertThat(anotherThreadGetsIt()).isFalse();
        lock.releaseIfKept();
        assertThat(anotherThreadGetsIt()).isTrue();
    }
}
