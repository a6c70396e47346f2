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
 * Replaces the advice that Boot registers for {@code spring.mvc.problemdetails.enabled}. It matches the same exceptions
 * at the same order, so that no later advice gets them. Under a shield it does not answer them, but defers to the
 * shield. If no shield answers, it is asked again.
 */
@ControllerAdvice
final class ProblemDetailsAdvice extends ResponseEntityExceptionHandler {

    private static final String DEFERRED = ProblemDetailsAdvice.class.getName() + ".deferred";
    private static final String MUST_ANSWER = ProblemDetailsAdvice.class.getName() + ".recalled";

    /**
     * Makes the advice answer this failure the next time it is asked. Returns false if it did not defer this failure.
     */
    static boolean answerNextTime(CaughtFailure failure) {
        boolean deferred = failure.request().getAttribute(DEFERRED) instanceof Throwable exception
                && Causes.isSame(exception, failure.exception());
        if (deferred) {
            failure.request().setAttribute(MUST_ANSWER, true);
        }
        return deferred;
    }

    /** Returns the response if the advice should defer to a shield, or null if it should answer as Boot's does. */
    private static @Nullable HttpServletResponse shieldedResponse(WebRequest web) {
        HttpServletResponse response = web instanceof ServletWebRequest it ? it.getResponse() : null;
        return response != null
                        && ShieldedRequests.isShielded(response)
                        && web.getAttribute(MUST_ANSWER, WebRequest.SCOPE_REQUEST) == null
                ? response
                : null;
    }

    /**
     * When the advice is asked again, MVC's default resolver has already set the exception's headers. This leaves those
     * out.
     */
    private static HttpHeaders notYetSet(HttpHeaders headers, WebRequest web) {
        HttpServletResponse response = web instanceof ServletWebRequest it ? it.getResponse() : null;
        if (response == null || web.getAttribute(MUST_ANSWER, WebRequest.SCOPE_REQUEST) == null) {
            return headers;
        }
        HttpHeaders missing = new HttpHeaders();
        headers.forEach((name, values) -> values.stream()
                .filter(value -> !response.getHeaders(name).contains(value))
                .forEach(value -> missing.add(name, value)));
        return missing;
    }

    /** The superclass would log a warning beside the shield's own line. */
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
        web.setAttribute(DEFERRED, exception, WebRequest.SCOPE_REQUEST);
        if (!LastResolver.looksLikeDisconnect(exception)) {
            // When a handler rethrows, MVC asks no other advice and goes on to its default resolvers.
            throw Causes.rethrow(exception);
        }
        // ExceptionHandlerExceptionResolver (Spring 6.2 to 7.1) would take this exception for a lost client if it were
        // rethrown, and swallow it.
        try {
            response.sendError(status.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return null;
    }

    /**
     * Replaces Boot's bean but not its definition, so that Boot still decides whether the advice exists, and its order.
     */
    record Installer(MessageSource messages) implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof ResponseEntityExceptionHandler) || !BootType.isStock(bean)) {
                return bean;
            }
            ProblemDetailsAdvice advice = new ProblemDetailsAdvice();
            advice.setMessageSource(messages);
            return advice;
        }
    }
}
