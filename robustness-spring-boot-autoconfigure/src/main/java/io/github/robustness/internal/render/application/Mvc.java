package io.github.robustness.internal.render.application;

import io.github.robustness.internal.engine.CaughtFailure;
import io.github.robustness.internal.render.model.Content;
import io.github.robustness.internal.render.model.Problem;
import io.github.robustness.internal.render.model.Rendered;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** What shields use of Spring MVC. The default methods describe an application that does not have it. */
public interface Mvc {
    Mvc ABSENT = new Mvc() {};

    default List<HttpMessageConverter<?>> converters() {
        return List.of();
    }

    /** The locale that the application would serve the request in. */
    default Locale locale(HttpServletRequest request) {
        return request.getLocale();
    }

    /** Renders a view to memory. Returns null if there is none of that name. */
    default @Nullable Content view(
            String name, Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem)
            throws Exception {
        return null;
    }

    /** Renders what the application's own {@code ErrorViewResolver} chooses. Returns null if none does. */
    default @Nullable Content resolvedErrorView(
            Map<String, @Nullable Object> model, @Nullable MediaType type, Problem problem) throws Exception {
        return null;
    }

    /** Whether the application has a {@code View} bean of its own under that name. */
    default boolean hasViewBean(String name) {
        return false;
    }

    /** Whether the request's route says that it {@code produces} JSON and nothing else. */
    default boolean producesOnlyJson(HttpServletRequest request) {
        return false;
    }

    /** Returns the CORS headers that MVC would have given a successful response, and that this response does not have yet. */
    default List<Rendered.Header> corsHeaders(HttpServletRequest request, HttpServletResponse response) {
        return List.of();
    }

    /** The exception that MVC last tried to resolve in this request. */
    default @Nullable Throwable exceptionOf(HttpServletRequest request) {
        return null;
    }

    /** Whether the application has {@code @ExceptionHandler}s that MVC has not yet offered this failure to. */
    default boolean hasHandlersFor(CaughtFailure failure) {
        return false;
    }

    /** Returns whether one of the application's {@code @ExceptionHandler}s has answered on the response. */
    default boolean offerToHandlers(CaughtFailure failure, HttpServletResponse response) throws Exception {
        return false;
    }

    /** Whether the {@code @ExceptionHandler} that {@link #offerToHandlers} calls for this failure is a broad one. */
    default boolean isTakenByBroadHandler(CaughtFailure failure) {
        return false;
    }

    /** Lets Boot's problem-details advice answer a {@code sendError} that no shield takes. Returns whether it wrote a response. */
    default boolean answerUnclaimed(CaughtFailure failure, HttpServletResponse response) {
        return false;
    }
}
