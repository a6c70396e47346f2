package migration.codes;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An API that always answers 200, with a code from an enum and a translated message. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class Users {

    public record Result<T>(int code, String msg, T data) {}

    public record User(
            @NotBlank(message = "Please enter a name") String name) {}

    public enum ErrorCode {
        BAD_REQUEST(40000),
        UNAUTHORIZED(40100),
        FORBIDDEN(40300),
        TENANT_SUSPENDED(40301),
        NOT_FOUND(40400),
        USER_NOT_FOUND(40401),
        METHOD_NOT_ALLOWED(40500),
        INTERNAL_ERROR(50000);

        private final int number;

        ErrorCode(int number) {
            this.number = number;
        }

        public int getNumber() {
            return number;
        }
    }

    public static class BusinessException extends RuntimeException {

        private final ErrorCode error;
        private final transient Object[] arguments;

        BusinessException(ErrorCode error, Object... arguments) {
            super(error.name());
            this.error = error;
            this.arguments = arguments;
        }

        public ErrorCode getError() {
            return error;
        }

        public Object[] getArguments() {
            return arguments;
        }
    }

    @GetMapping({"/users/{id}", "/admin/users/{id}"})
    Result<User> find(@PathVariable long id) {
        if (id != 1) {
            throw new BusinessException(ErrorCode.USER_NOT_FOUND, id);
        }
        return new Result<>(0, "ok", new User("Ann"));
    }

    @PostMapping("/users")
    Result<User> create(@Valid @RequestBody User user) {
        throw new IllegalStateException("Table 'users' is read-only");
    }

    @Bean
    Filter tenantFilter() {
        return (request, response, chain) -> {
            String tenant = ((HttpServletRequest) request).getHeader("X-Tenant");
            if (tenant != null && Integer.parseInt(tenant) == 13) {
                throw new BusinessException(ErrorCode.TENANT_SUSPENDED, tenant);
            }
            chain.doFilter(request, response);
        };
    }
}
