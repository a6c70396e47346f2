package io.github.robustness.internal.feature.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/**
 * Finds the exceptions with which Spring MVC can refuse an operation's parameters or body. Several of them are checked
 * exceptions that no handler declares.
 */
final class InputFailures {
    private InputFailures() {}

    static Set<Class<?>> failuresOf(PathItem item, Operation operation) {
        Set<Class<?>> failures = new LinkedHashSet<>();
        Stream.of(item.getParameters(), operation.getParameters())
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .forEach(parameter -> {
                    failures.add(MethodArgumentTypeMismatchException.class);
                    failures.add(HandlerMethodValidationException.class);
                    failures.addAll(failuresOf(parameter));
                });
        if (operation.getRequestBody() != null) {
            failures.add(HttpMessageNotReadableException.class);
            failures.add(MethodArgumentNotValidException.class);
            failures.add(HttpMediaTypeNotSupportedException.class);
            Content content = operation.getRequestBody().getContent();
            if (content != null && content.keySet().stream().anyMatch(type -> type.startsWith("multipart/"))) {
                failures.add(MissingServletRequestPartException.class);
            }
        }
        return failures;
    }

    private static List<Class<?>> failuresOf(Parameter parameter) {
        return switch (Objects.requireNonNullElse(parameter.getIn(), "")) {
            case "query" ->
                List.of(MissingServletRequestParameterException.class, MethodArgumentNotValidException.class);
            case "header" -> List.of(MissingRequestHeaderException.class);
            case "cookie" -> List.of(MissingRequestCookieException.class);
            default -> List.of();
        };
    }
}
