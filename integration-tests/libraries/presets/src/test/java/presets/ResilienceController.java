package presets;

import io.github.resilience4j.bulkhead.Bulkhead;
import io.github.resilience4j.bulkhead.BulkheadConfig;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import io.github.resilience4j.timelimiter.TimeLimiter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/*/resilience")
class ResilienceController implements AutoCloseable {

    private final TimeLimiter limiter = TimeLimiter.of(Duration.ofMillis(10));
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    @GetMapping("/circuit")
    String circuit() {
        CircuitBreaker breaker = CircuitBreaker.ofDefaults("stock");
        breaker.transitionToOpenState();
        return breaker.executeSupplier(() -> "in stock");
    }

    @GetMapping("/circuit-async")
    CompletableFuture<String> circuitLater() {
        return CompletableFuture.supplyAsync(this::circuit);
    }

    @GetMapping("/bulkhead")
    String bulkhead() {
        Bulkhead bulkhead = Bulkhead.of(
                "stock", BulkheadConfig.custom().maxConcurrentCalls(1).build());
        return bulkhead.executeSupplier(() -> bulkhead.executeSupplier(() -> "in stock"));
    }

    @GetMapping("/rate")
    String rate() {
        RateLimiter rate = RateLimiter.of(
                "stock",
                RateLimiterConfig.custom()
                        .limitForPeriod(1)
                        .limitRefreshPeriod(Duration.ofDays(1))
                        .timeoutDuration(Duration.ZERO)
                        .build());
        return rate.executeSupplier(() -> "once") + rate.executeSupplier(() -> "twice");
    }

    @GetMapping("/time")
    String time() throws Exception {
        return limiter.executeFutureSupplier(CompletableFuture<String>::new);
    }

    @GetMapping("/time-async")
    CompletionStage<String> timeLater() {
        return limiter.executeCompletionStage(timer, CompletableFuture<String>::new);
    }

    @GetMapping("/plain-timeout")
    String plainTimeout() throws Exception {
        return new CompletableFuture<String>().get(1, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
