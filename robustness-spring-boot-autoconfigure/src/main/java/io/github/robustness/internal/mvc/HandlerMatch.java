package io.github.robustness.internal.mvc;

import io.github.robustness.internal.engine.Causes;
import jakarta.servlet.ServletException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * An {@code @ExceptionHandler} method that matches an exception.
 *
 * @param owner the class of the advice or the controller, which may have inherited the method
 * @param advice null if the method is the controller's own
 */
public record HandlerMatch(
        Class<?> owner,
        @Nullable ControllerAdviceBean advice,
        ExceptionHandlerMappingInfo mapping,
        Exception exception) {

    /** The types that say nothing about what went wrong, the most general first. */
    public static final List<Class<? extends Throwable>> BROAD_TYPES =
            List.of(Throwable.class, Exception.class, RuntimeException.class, ServletException.class);

    public Method method() {
        return mapping.getHandlerMethod();
    }

    /** Whether the method matches only through a broad type. It may list specific types beside that one. */
    public boolean isBroad() {
        Set<Class<? extends Throwable>> types = mapping.getExceptionTypes();
        return Causes.chain(exception).stream()
                .noneMatch(
                        link -> types.stream().anyMatch(type -> type.isInstance(link) && !BROAD_TYPES.contains(type)));
    }

    /** Whether this is our replacement for Boot's problem-details advice, which leaves failures to the shields. */
    public boolean defersToShields() {
        return advice != null
                && ResponseEntityExceptionHandler.class.isAssignableFrom(owner)
                && advice.resolveBean() instanceof ProblemDetailsAdvice;
    }
}
