package migration.fields;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import migration.Access;
import migration.fields.Accounts.ApiException;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** The hand-written error handling that {@code migration/fields.yml} replaces. */
@Configuration(proxyBeanMethods = false)
class Before {

    public record Errors(Map<String, List<String>> errors) {

        static Errors of(String field, String message) {
            return new Errors(Map.of(field, List.of(message)));
        }

        static Errors of(HttpStatusCode status) {
            return of("request", HttpStatus.valueOf(status.value()).getReasonPhrase());
        }
    }

    @RestControllerAdvice
    static class ApiExceptionHandler extends ResponseEntityExceptionHandler {

        @ExceptionHandler
        ResponseEntity<Errors> api(ApiException e) {
            return ResponseEntity.status(e.getStatus()).body(Errors.of(e.getField(), e.getMessage()));
        }

        @ExceptionHandler
        ResponseEntity<Errors> unexpected(Exception e) {
            logger.error("Unexpected failure", e);
            return ResponseEntity.internalServerError().body(Errors.of(HttpStatus.INTERNAL_SERVER_ERROR));
        }

        @Override
        protected ResponseEntity<Object> handleMethodArgumentNotValid(
                MethodArgumentNotValidException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            Map<String, List<String>> errors = e.getFieldErrors().stream()
                    .collect(Collectors.groupingBy(
                            FieldError::getField,
                            Collectors.mapping(FieldError::getDefaultMessage, Collectors.toList())));
            return ResponseEntity.status(422).body(new Errors(errors));
        }

        @Override
        protected ResponseEntity<Object> handleExceptionInternal(
                Exception e, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.status(status).headers(headers).body(Errors.of(status));
        }
    }

    @Bean
    FilterRegistrationBean<Filter> exceptionFilter() {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            try {
                chain.doFilter(request, response);
            } catch (ApiException e) {
                write((HttpServletResponse) response, e.getStatus(), Errors.of(e.getField(), e.getMessage()));
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(Before.class).error("A filter failed", e);
                write((HttpServletResponse) response, HttpStatus.INTERNAL_SERVER_ERROR);
            }
        });
        filter.setOrder(0);
        return filter;
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        AuthenticationEntryPoint entryPoint = (request, response, e) -> write(response, HttpStatus.UNAUTHORIZED);
        AccessDeniedHandler denied = (request, response, e) -> write(response, HttpStatus.FORBIDDEN);
        return Access.rules(http)
                .httpBasic(basic -> basic.authenticationEntryPoint(entryPoint))
                .exceptionHandling(it -> it.authenticationEntryPoint(entryPoint).accessDeniedHandler(denied))
                .build();
    }

    private static void write(HttpServletResponse response, HttpStatus status) throws IOException {
        write(response, status, Errors.of(status));
    }

    private static void write(HttpServletResponse response, HttpStatus status, Errors errors) throws IOException {
        response.setStatus(status.value());
        response.setContentType("application/json");
        new ObjectMapper().writeValue(response.getOutputStream(), errors);
    }
}
