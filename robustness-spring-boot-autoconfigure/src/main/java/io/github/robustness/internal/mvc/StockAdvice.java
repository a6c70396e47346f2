package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.exchange.ShieldedRequests;
import io.github.robustness.internal.render.application.BootType;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.MessageSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * Stands in for the advice that {@code spring.mvc.problemdetails.enabled} registers. It takes the same exceptions at the
 * same place, so that no later advice gets them, but under a shield it lets them go on to it.
 */
@ControllerAdvice
final class StockAdvice extends ResponseEntityExceptionHandler {

    private static final String LET_GO = StockAdvice.class.getName() + ".letGo";
    private static final String RECALLED = StockAdvice.class.getName() + ".recalled";

    /** Makes the advice answer this failure when it is next asked. Returns false unless it had let it go. */
    static boolean recall(CaughtFailure failure) {
        boolean letGo = failure.request().getAttribute(LET_GO) instanceof Throwable exception
                && Causes.isSame(exception, failure.exception());
        if (letGo) {
            failure.request().setAttribute(RECALLED, true);
        }
        return letGo;
    }

    /** Null where the advice is to answer as Boot's would. */
    private static @Nullable HttpServletResponse shieldedResponse(WebRequest web) {
        HttpServletResponse response = web instanceof ServletWebRequest it ? it.getResponse() : null;
        return response != null
                        && ShieldedRequests.isShielded(response)
                        && web.getAttribute(RECALLED, WebRequest.SCOPE_REQUEST) == null
                ? response
                : null;
    }

    /** When the advice is recalled, MVC's default resolver has already put the exception's headers on the response. */
    private static HttpHeaders notYetSet(HttpHeaders headers, WebRequest web) {
        HttpServletResponse response = web instanceof ServletWebRequest it ? it.getResponse() : null;
        if (response == null || web.getAttribute(RECALLED, WebRequest.SCOPE_REQUEST) == null) {
            return headers;
        }
        HttpHeaders missing = new HttpHeaders();
        headers.forEach((name, values) -> values.stream()
                .filter(value -> !response.getHeaders(name).contains(value))
                .forEach(value -> missing.add(name, value)));
        return missing;
    }

    /** Spring's would log a warning beside the shield's own line. */
    @Override
    protected @Nullable ResponseEntity<Object> handleHttpRequestMethodNotSupported(
            HttpRequestMethodNotSupportedException exception,
            HttpHeaders headers,
            HttpStatusCode status,
            WebRequest web) {
        return shieldedResponse(web) == null
                ? super.handleHttpRequestMethodNotSupported(exception, headers, status, web)
                : handleExceptionInternal(exception, null, headers, status, web);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleExceptionInternal(
            Exception exception, @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest web) {
        HttpServletResponse response = shieldedResponse(web);
        if (response == null) {
            return super.handleExceptionInternal(exception, body, notYetSet(headers, web), status, web);
        }
        web.setAttribute(LET_GO, exception, WebRequest.SCOPE_REQUEST);
        if (!LastResolver.looksLikeDisconnect(exception)) {
            // MVC then asks no other advice, and goes on to its default resolvers.
            throw Causes.rethrow(exception);
        }
        // Thrown from here, this one would be taken for a client that left, and swallowed.
        try {
            response.sendError(status.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return null;
    }

    /** Swaps the bean and leaves its definition, so that Boot still decides whether there is one, and its order. */
    record Installer(MessageSource messages) implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof ResponseEntityExceptionHandler) || !BootType.isStock(bean)) {
                return bean;
            }
            StockAdvice advice = new StockAdvice();
            advice.setMessageSource(messages);
            return advice;
        }
    }
}
