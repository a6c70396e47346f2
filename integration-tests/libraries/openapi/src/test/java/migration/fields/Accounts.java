package migration.fields;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An API with real statuses, whose errors are lists of messages by field. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class Accounts {

    public record SignUp(
            @NotBlank @Email String email,
            @Size(min = 8, max = 72) String password) {}

    public static class ApiException extends RuntimeException {

        private final HttpStatus status;
        private final String field;

        ApiException(HttpStatus status, String field, String message) {
            super(message);
            this.status = status;
            this.field = field;
        }

        public HttpStatus getStatus() {
            return status;
        }

        public String getField() {
            return field;
        }
    }

    @PostMapping("/accounts")
    Map<String, String> signUp(@Valid @RequestBody SignUp signUp) {
        if (signUp.email().equals("ann@example.com")) {
            throw new ApiException(HttpStatus.CONFLICT, "email", "has already been taken");
        }
        throw new IllegalStateException("The mail server refused " + signUp.email());
    }

    @GetMapping({"/profiles/{name}", "/admin/profiles/{name}"})
    Map<String, String> profile(@PathVariable String name) {
        throw new ApiException(HttpStatus.NOT_FOUND, "profile", "\"" + name + "\" was not found");
    }

    @Bean
    Filter clientVersionFilter() {
        return (request, response, chain) -> {
            String version = ((HttpServletRequest) request).getHeader("X-Version");
            if (version != null && Integer.parseInt(version) < 2) {
                throw new ApiException(HttpStatus.GONE, "version", "is no longer supported");
            }
            chain.doFilter(request, response);
        };
    }
}
