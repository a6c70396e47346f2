package bench;

import com.sun.management.ThreadMXBean;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** The application that every contender serves. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class App {

    public static void main(String[] args) {
        SpringApplication.run(App.class, args);
    }

    @GetMapping("/success")
    Map<String, Object> success() {
        return Map.of("id", 7, "item", "Teapot");
    }

    /** Many small writes, as an export makes. */
    @GetMapping("/streamed")
    StreamingResponseBody streamed() {
        byte[] row = "12,3\n".getBytes(StandardCharsets.US_ASCII);
        return out -> {
            for (int i = 0; i < 10_000; i++) {
                out.write(row);
            }
        };
    }

    @GetMapping("/future")
    CompletableFuture<Map<String, Object>> future() {
        return CompletableFuture.completedFuture(success());
    }

    /** The bytes that this JVM's live threads have allocated. The benchmark reads it between loads. */
    @GetMapping("/allocated")
    String allocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Long.toString(LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum());
    }

    @GetMapping("/mapped")
    Map<String, Object> mapped() {
        throw new NoSuchOrder();
    }

    @GetMapping("/bug")
    Map<String, Object> bug() {
        throw new IllegalStateException("No tax rate for Teapot");
    }

    @PostMapping("/orders")
    Order order(@Valid @RequestBody Order order) {
        return order;
    }

    record Order(@NotBlank String item, @Positive int quantity) {}

    public static class NoSuchOrder extends RuntimeException {
        NoSuchOrder() {
            super("There is no order 7.");
        }
    }
}
