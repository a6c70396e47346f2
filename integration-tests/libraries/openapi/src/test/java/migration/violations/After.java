package migration.violations;

import io.github.robustness.Failure;
import io.github.robustness.Reply;
import io.github.robustness.ShieldCustomizer;
import java.util.List;
import migration.violations.Bookings.ApiError;
import migration.violations.Bookings.DomainException;
import migration.violations.Bookings.QuotaUsed;
import migration.violations.Bookings.RoomTaken;
import migration.violations.Bookings.Violation;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.MethodArgumentNotValidException;

/** The shield that replaces {@link Before}. */
@Configuration(proxyBeanMethods = false)
class After {

    @Bean
    ShieldCustomizer errors() {
        return shields -> shields.shield("default")
                .rescue(RoomTaken.class, 409)
                .rescue(QuotaUsed.class, 429)
                .envelope(ApiError.class, After::toApiError);
    }

    private static ApiError toApiError(Failure<?> failure, Reply reply) {
        String path = failure.request().getRequestURI();
        if (failure.exception() instanceof DomainException e) {
            return new ApiError(e.getCode(), e.getMessage(), path, List.of());
        }
        if (failure.exception() instanceof MethodArgumentNotValidException) {
            List<Violation> violations = reply.errors().stream()
                    .map(error -> new Violation(error.field(), error.code(), error.message()))
                    .toList();
            return new ApiError("VALIDATION_FAILED", "Validation failed", path, violations);
        }
        HttpStatus status = HttpStatus.valueOf(reply.status());
        return new ApiError(status.name(), status.getReasonPhrase(), path, List.of());
    }
}
