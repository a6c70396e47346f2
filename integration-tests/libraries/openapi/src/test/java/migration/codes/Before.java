package migration.codes;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import migration.Access;
import migration.codes.Users.BusinessException;
import migration.codes.Users.ErrorCode;
import migration.codes.Users.Result;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** The hand-written error handling that {@code migration/codes.yml} replaces. */
@Configuration(proxyBeanMethods = false)
class Before {

    @RestControllerAdvice
    static class GlobalExceptionHandler {

        private static final Logger log = LoggerFactory.getLogger(GlobalExceptionHandler.class);

        private final MessageSource messages;

        GlobalExceptionHandler(MessageSource messages) {
            this.messages = messages;
        }

        Result<Void> error(ErrorCode error, Object... arguments) {
            String text = messages.getMessage("error." + error.getNumber(), arguments, LocaleContextHolder.getLocale());
            return new Result<>(error.getNumber(), text, null);
        }

        @ExceptionHandler
        Result<Void> business(BusinessException e) {
            log.info("Business failure: {}", e.getError());
            return error(e.getError(), e.getArguments());
        }

        @ExceptionHandler
        Result<Void> invalid(MethodArgumentNotValidException e) {
            String first = e.getBindingResult().getAllErrors().get(0).getDefaultMessage();
            return new Result<>(ErrorCode.BAD_REQUEST.getNumber(), first, null);
        }

        @ExceptionHandler({HttpMessageNotReadableException.class, MethodArgumentTypeMismatchException.class})
        Result<Void> unreadable() {
            return error(ErrorCode.BAD_REQUEST);
        }

        @ExceptionHandler(NoResourceFoundException.class)
        Result<Void> notFound() {
            return error(ErrorCode.NOT_FOUND);
        }

        @ExceptionHandler(HttpRequestMethodNotSupportedException.class)
        Result<Void> wrongMethod() {
            return error(ErrorCode.METHOD_NOT_ALLOWED);
        }

        @ExceptionHandler
        Result<Void> unexpected(Exception e) {
            log.error("Unexpected failure", e);
            return error(ErrorCode.INTERNAL_ERROR);
        }
    }

    /** An advice never sees a filter's exception, so this filter hands it over. */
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
    SecurityFilterChain security(HttpSecurity http, GlobalExceptionHandler errors) throws Exception {
        AuthenticationEntryPoint entryPoint =
                (request, response, e) -> write(response, errors.error(ErrorCode.UNAUTHORIZED));
        AccessDeniedHandler denied = (request, response, e) -> write(response, errors.error(ErrorCode.FORBIDDEN));
        return Access.rules(http)
                .httpBasic(basic -> basic.authenticationEntryPoint(entryPoint))
                .exceptionHandling(it -> it.authenticationEntryPoint(entryPoint).accessDeniedHandler(denied))
                .build();
    }

    private static void write(HttpServletResponse response, Result<Void> result) throws IOException {
        response.setContentType("application/json");
        new ObjectMapper().writeValue(response.getOutputStream(), result);
    }
}
