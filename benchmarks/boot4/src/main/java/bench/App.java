package bench;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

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

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    public static class NoSuchOrder extends RuntimeException {
        NoSuchOrder() {
            super("There is no order 7.");
        }
    }

    /** What most applications have. */
    @RestControllerAdvice
    public static class Advice {

        private static final Logger LOG = LoggerFactory.getLogger(Advice.class);

        @ExceptionHandler
        ProblemDetail mapped(NoSuchOrder exception) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, exception.getMessage());
        }

        @ExceptionHandler
        ProblemDetail bug(Exception exception) {
            LOG.error("Request failed", exception);
            return ProblemDetail.forStatus(HttpStatus.INTERNAL_SERVER_ERROR);
        }
    }

    /** The least that a filter in a shield's place can do: fixed bytes and no log. */
    public static class Floor implements Filter, Ordered {

        private static final byte[] BODY = "{\"title\":\"Sorry\"}".getBytes(StandardCharsets.UTF_8);

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException {
            try {
                chain.doFilter(request, response);
            } catch (ServletException e) {
                ((HttpServletResponse) response).setStatus(e.getCause() instanceof NoSuchOrder ? 404 : 500);
                response.setContentType("application/problem+json");
                response.setContentLength(BODY.length);
                response.getOutputStream().write(BODY);
            }
        }

        @Override
        public int getOrder() {
            return Integer.MIN_VALUE + 10;
        }
    }
}
