package migration.violations;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An API that is documented with springdoc, and lists violations under member names of its own. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class Bookings {

    @Schema(requiredProperties = {"errorCode", "description", "path", "violations"})
    public record ApiError(String errorCode, String description, String path, List<Violation> violations) {}

    @Schema(requiredProperties = {"property", "constraint", "reason"})
    public record Violation(String property, String constraint, String reason) {}

    public record Booking(@NotBlank String room, List<@Valid Guest> guests) {}

    public record Guest(@Positive int age) {}

    public abstract static class DomainException extends RuntimeException {

        private final String code;

        DomainException(String code, String message) {
            super(message);
            this.code = code;
        }

        public String getCode() {
            return code;
        }
    }

    public static class RoomTaken extends DomainException {
        RoomTaken(String room) {
            super("ROOM_TAKEN", "Room " + room + " is taken");
        }
    }

    public static class QuotaUsed extends DomainException {
        QuotaUsed() {
            super("QUOTA_USED", "No calls are left today");
        }
    }

    @PostMapping({"/bookings", "/admin/bookings"})
    Booking book(@Valid @RequestBody Booking booking) {
        if (booking.room().equals("12")) {
            throw new RoomTaken(booking.room());
        }
        throw new IllegalStateException("No price for room " + booking.room());
    }

    @Bean
    Filter quotaFilter() {
        return (request, response, chain) -> {
            String used = ((HttpServletRequest) request).getHeader("X-Calls");
            if (used != null && Integer.parseInt(used) > 100) {
                throw new QuotaUsed();
            }
            chain.doFilter(request, response);
        };
    }
}
