package migration.violations;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Comparator;
import java.util.List;
import migration.Access;
import migration.violations.Bookings.ApiError;
import migration.violations.Bookings.QuotaUsed;
import migration.violations.Bookings.RoomTaken;
import migration.violations.Bookings.Violation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** The hand-written error handling that {@link After} replaces. */
@Configuration(proxyBeanMethods = false)
class Before {

    @RestControllerAdvice
    static class ErrorAdvice {

        private static final Logger log = LoggerFactory.getLogger(ErrorAdvice.class);

        @ExceptionHandler
        @ResponseStatus(HttpStatus.CONFLICT)
        ApiError roomTaken(RoomTaken e, HttpServletRequest request) {
            return new ApiError(e.getCode(), e.getMessage(), request.getRequestURI(), List.of());
        }

        @ExceptionHandler
        @ResponseStatus(HttpStatus.TOO_MANY_REQUESTS)
        ApiError quotaUsed(QuotaUsed e, HttpServletRequest request) {
            return new ApiError(e.getCode(), e.getMessage(), request.getRequestURI(), List.of());
        }

        @ExceptionHandler
        @ResponseStatus(HttpStatus.BAD_REQUEST)
        ApiError invalid(MethodArgumentNotValidException e, HttpServletRequest request) {
            List<Violation> violations = e.getFieldErrors().stream()
                    .map(error -> new Violation(error.getField(), error.getCode(), error.getDefaultMessage()))
                    .sorted(Comparator.comparing(Violation::property))
                    .toList();
            return new ApiError("VALIDATION_FAILED", "Validation failed", request.getRequestURI(), violations);
        }

        @ExceptionHandler(HttpMessageNotReadableException.class)
        @ResponseStatus(HttpStatus.BAD_REQUEST)
        ApiError unreadable(HttpServletRequest request) {
            return general(HttpStatus.BAD_REQUEST, request);
        }

        @ExceptionHandler(AuthenticationException.class)
        @ResponseStatus(HttpStatus.UNAUTHORIZED)
        ApiError unauthorized(HttpServletRequest request) {
            return general(HttpStatus.UNAUTHORIZED, request);
        }

        @ExceptionHandler(AccessDeniedException.class)
        @ResponseStatus(HttpStatus.FORBIDDEN)
        ApiError forbidden(HttpServletRequest request) {
            return general(HttpStatus.FORBIDDEN, request);
        }

        @ExceptionHandler(NoResourceFoundException.class)
        @ResponseStatus(HttpStatus.NOT_FOUND)
        ApiError notFound(HttpServletRequest request) {
            return general(HttpStatus.NOT_FOUND, request);
        }

        @ExceptionHandler
        @ResponseStatus(HttpStatus.INTERNAL_SERVER_ERROR)
        ApiError unexpected(Exception e, HttpServletRequest request) {
            log.error("Unexpected failure", e);
            return general(HttpStatus.INTERNAL_SERVER_ERROR, request);
        }

        private static ApiError general(HttpStatus status, HttpServletRequest request) {
            return new ApiError(status.name(), status.getReasonPhrase(), request.getRequestURI(), List.of());
        }
    }

    @Bean
    FilterRegistrationBean<Filter> exceptionFilter(
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolver) {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            try {
                chain.doFilter(request, response);
            } catch (RuntimeException e) {
                resolver.resolveException((HttpServletRequest) request, (HttpServletResponse) response, null, e);
            }
        });
        filter.setOrder(0);
        return filter;
    }

    @Bean
    SecurityFilterChain security(
            HttpSecurity http, @Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolver)
            throws Exception {
        AuthenticationEntryPoint entryPoint =
                (request, response, e) -> resolver.resolveException(request, response, null, e);
        AccessDeniedHandler denied = (request, response, e) -> resolver.resolveException(request, response, null, e);
        return Access.rules(http)
                .httpBasic(basic -> basic.authenticationEntryPoint(entryPoint))
                .exceptionHandling(it -> it.authenticationEntryPoint(entryPoint).accessDeniedHandler(denied))
                .build();
    }
}
