package io.github.robustness.internal.mvc;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Finds the {@code @ExceptionHandler} that an {@link ExceptionHandlerExceptionResolver} will call, without calling it.
 * The resolver (Spring 6.2 to 7.1) has no public method for that, so this takes the same steps with its public parts:
 * first the controller's own methods, then each applicable advice in order.
 */
public final class HandlerLookup {
    private final Map<Class<?>, ExceptionHandlerMethodResolver> controllers = new ConcurrentHashMap<>();

    /** The handler is the controller method that failed, or anything else if no controller did. */
    public @Nullable HandlerMatch find(
            ExceptionHandlerExceptionResolver resolver,
            HttpServletRequest request,
            @Nullable Object handler,
            Exception exception) {
        Query query = new Query(resolver, request, exception);
        if (!(handler instanceof HandlerMethod controller)) {
            return query.inAdvices(null, match -> true);
        }
        Class<?> type = controller.getBeanType();
        ExceptionHandlerMappingInfo own =
                query.in(controllers.computeIfAbsent(type, ExceptionHandlerMethodResolver::new));
        if (own != null) {
            return new HandlerMatch(type, null, own, exception);
        }
        return query.inAdvices(
                Proxy.isProxyClass(type) ? AopUtils.getTargetClass(controller.getBean()) : type, match -> true);
    }

    /** Finds the first global handler that is not broad, even if an earlier advice has a broad one. */
    static @Nullable HandlerMatch findSpecific(
            ExceptionHandlerExceptionResolver resolver, HttpServletRequest request, Exception exception) {
        return new Query(resolver, request, exception).inAdvices(null, match -> !match.isBroad());
    }

    private record Query(ExceptionHandlerExceptionResolver resolver, HttpServletRequest request, Exception exception) {

        @Nullable
        HandlerMatch inAdvices(@Nullable Class<?> controllerType, Predicate<HandlerMatch> wanted) {
            for (Map.Entry<ControllerAdviceBean, ExceptionHandlerMethodResolver> entry :
                    resolver.getExceptionHandlerAdviceCache().entrySet()) {
                ControllerAdviceBean advice = entry.getKey();
                Class<?> type = advice.getBeanType();
                ExceptionHandlerMappingInfo mapping =
                        advice.isApplicableToBeanType(controllerType) ? in(entry.getValue()) : null;
                if (mapping != null && type != null) {
                    HandlerMatch match = new HandlerMatch(ClassUtils.getUserClass(type), advice, mapping, exception);
                    if (wanted.test(match)) {
                        return match;
                    }
                }
            }
            return null;
        }

        /** Parsing {@code Accept} is the costly step, so it is skipped unless a method with {@code produces} matches. */
        @Nullable
        ExceptionHandlerMappingInfo in(ExceptionHandlerMethodResolver methods) {
            ExceptionHandlerMappingInfo forAnyType = methods.resolveExceptionMapping(exception, MediaType.ALL);
            if (forAnyType == null || forAnyType.getProducibleTypes().isEmpty()) {
                return forAnyType;
            }
            for (MediaType type : acceptedTypes()) {
                ExceptionHandlerMappingInfo mapping = methods.resolveExceptionMapping(exception, type);
                if (mapping != null) {
                    return mapping;
                }
            }
            return null;
        }

        private List<MediaType> acceptedTypes() {
            try {
                return resolver.getContentNegotiationManager().resolveMediaTypes(new ServletWebRequest(request));
            } catch (HttpMediaTypeNotAcceptableException e) {
                return List.of(MediaType.ALL);
            }
        }
    }
}
