package suite;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.robustness.EnsureCallback;
import io.github.robustness.InputError;
import io.github.robustness.ShieldCustomizer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import support.Audit;

/** An application with one style of envelope under each of /a, /b and /c. Its YAML is envelope.yml. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({EnvelopeApp.Seats.class, EnvelopeApp.Accounts.class})
class EnvelopeApp {

    @Bean
    ShieldCustomizer violations() {
        return shields -> shields.shield("c")
                .paths("/c/**")
                .eachReply((failure, reply) -> reply.code("E" + reply.status()))
                .envelope(
                        Result.class,
                        (failure, reply) -> new Result(
                                reply.code(),
                                reply.errors().stream()
                                        .map(error -> new Violation(error.field(), error.message()))
                                        .toList(),
                                reply.errors()));
    }

    @Bean
    EnsureCallback audit() {
        return Audit.as("default");
    }

    @Bean
    MessageSource messageSource() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("error.40401", Locale.FRENCH, "La place {0} est introuvable");
        messages.addMessage("error.40100", Locale.FRENCH, "Connectez-vous");
        return messages;
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                .authorizeHttpRequests(requests -> requests.requestMatchers("/*/private")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    Filter brokenFilter() {
        return (request, response, chain) -> {
            if (((HttpServletRequest) request).getRequestURI().endsWith("/filter")) {
                throw new IllegalStateException("a secret of the filter");
            }
            chain.doFilter(request, response);
        };
    }

    record Result(String code, List<Violation> violations, List<InputError> errors) {}

    record Violation(@JsonProperty("property_path") String property, String text) {}

    record SignUp(
            @NotBlank String email,
            @JsonProperty("pass_word") @Size(min = 12) String password) {}

    enum ErrorCode {
        NO_SEAT;

        public int getNumber() {
            return 40401;
        }

        public HttpStatus getHttpStatus() {
            return HttpStatus.NOT_FOUND;
        }
    }

    static final class BusinessException extends RuntimeException {
        BusinessException() {
            super("No seat \"1A\"");
        }

        public ErrorCode getError() {
            return ErrorCode.NO_SEAT;
        }

        public Object[] getArguments() {
            return new Object[] {"1A"};
        }
    }

    @Validated
    public static class Accounts {
        public void changePassword(@Size(min = 12) String password) {}
    }

    @RestController
    @RequestMapping("/{style}")
    static class Seats {
        private final Accounts accounts;

        Seats(Accounts accounts) {
            this.accounts = accounts;
        }

        @GetMapping("/business")
        void business() {
            throw new BusinessException();
        }

        @GetMapping("/bug")
        void bug() {
            throw new IllegalStateException("a secret of the controller");
        }

        @GetMapping("/own-body")
        void ownBody() {
            throw new UnsupportedOperationException();
        }

        @GetMapping("/redirect")
        void redirect() {
            throw new ArithmeticException();
        }

        @PostMapping("/sign-up")
        void signUp(@Valid @RequestBody SignUp signUp) {}

        @GetMapping("/service")
        void service() {
            accounts.changePassword("hunter2");
        }

        @GetMapping("/parameter")
        void parameter(@RequestParam("password") @Size(min = 12) String password) {}
    }
}
