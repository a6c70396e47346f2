package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.springframework.util.function.ThrowingSupplier;

/** Forces the order of two threads' steps. */
final class Latch {
    private final CountDownLatch latch = new CountDownLatch(1);

    void open() {
        latch.countDown();
    }

    void pass() {
        assertThat(ThrowingSupplier.of(() -> latch.await(20, TimeUnit.SECONDS)).get())
                .as("the other thread's step")
                .isTrue();
    }
}
