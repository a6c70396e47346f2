package bench;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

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
