package slices;

import java.util.NoSuchElementException;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** An application for test slices, whose annotations are in another package on each Boot line. */
@SpringBootApplication
@RestController
class SliceApp {

    @GetMapping("/fail/{kind}")
    String fail(@PathVariable String kind) {
        throw switch (kind) {
            case "yaml" -> new ArithmeticException();
            case "java" -> new NoSuchElementException();
            default -> new IllegalStateException();
        };
    }

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.build();
    }
}
