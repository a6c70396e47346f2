package io.github.robustness.internal.engine;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.server.ResponseStatusException;

/**
 * The status that a failure declares without any rule, such as that of a {@code @ResponseStatus} or a {@code
 * sendError}, and the headers and text that come with it.
 *
 * @param response the exception, if it describes its own response
 * @param reason the reason given in a {@code @ResponseStatus}
 */
public record Declared(
        int status,
        Map<String, List<String>> headers,
        @Nullable ErrorResponse response,
        @Nullable String reason) {

    /** A ClassValue would not do: on a JDK or container class, its value would keep a reloaded WAR in memory. */
    private static final Map<Class<?>, Optional<Declared>> ANNOTATED = new ConcurrentReferenceHashMap<>();

    /**
     * The exceptions with which Tomcat 11 and Jetty 12 reject a request's parameters, each with the getter of its
     * status.
     */
    public static final Map<String, String> CONTAINER_REJECTIONS = Map.of(
            "org.apache.tomcat.util.http.InvalidParameterException", "getErrorCode",
            "org.eclipse.jetty.http.HttpException", "getCode");

    private static final Map<Class<?>, Optional<Method>> REJECTION_STATUS = new ConcurrentReferenceHashMap<>();

    private static final List<StatusSource> SOURCES =
            SpringFactoriesLoader.loadFactories(StatusSource.class, Declared.class.getClassLoader());

    static Declared status(int status) {
        return new Declared(status, Map.of(), null, null);
    }

    /** Finds what the first exception of this chain declares, in the order in which MVC's resolvers would. */
    static @Nullable Declared by(List<Throwable> chain, HttpServletRequest request) {
        try {
            OptionalInt known = bySources(chain, request);
            Declared declared = known.isPresent() ? status(known.getAsInt()) : find(chain);
            return declared != null && declared.status >= 200 && declared.status <= 599 ? declared : null;
        } catch (RuntimeException e) {
            return null; // The exception threw when asked for its status, so it is treated as a bug.
        }
    }

    /** Returns the status that a {@link StatusSource} gives the exception. It overrides the one that MVC would send. */
    public static OptionalInt bySources(List<Throwable> chain, HttpServletRequest request) {
        for (StatusSource source : SOURCES) {
            OptionalInt status = source.statusOf(chain, request);
            if (status.isPresent()) {
                return status;
            }
        }
        return OptionalInt.empty();
    }

    private static @Nullable Declared find(List<Throwable> chain) {
        Declared declared = byResponseStatus(chain);
        if (declared == null) {
            declared = byType(chain.get(0));
        }
        if (declared == null) {
            declared = byContainer(chain);
        }
        return declared == null && isMalformedUpload(chain) ? status(400) : declared;
    }

    /** Follows MVC's {@code ResponseStatusExceptionResolver}, which also looks at the causes. */
    private static @Nullable Declared byResponseStatus(List<Throwable> chain) {
        for (Throwable link : chain) {
            if (link instanceof ResponseStatusException response) {
                return of(response);
            }
            Optional<Declared> annotated = ANNOTATED.computeIfAbsent(link.getClass(), Declared::byAnnotation);
            if (annotated.isPresent()) {
                return annotated.get();
            }
        }
        return null;
    }

    private static Optional<Declared> byAnnotation(Class<?> type) {
        return Optional.ofNullable(AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class))
                .map(found -> new Declared(
                        found.code().value(), Map.of(), null, found.reason().isEmpty() ? null : found.reason()));
    }

    /** Follows MVC's {@code DefaultHandlerExceptionResolver}, and adds Spring Security's 401. */
    private static @Nullable Declared byType(Throwable exception) {
        if (exception instanceof ErrorResponse response) {
            return of(response);
        }
        if (exception instanceof ConversionNotSupportedException
                || exception instanceof HttpMessageNotWritableException
                || exception instanceof MethodValidationException) {
            return status(500);
        }
        if (exception instanceof TypeMismatchException || exception instanceof HttpMessageNotReadableException) {
            return status(400);
        }
        return SecurityFailures.isBadAuthentication(exception.getClass()) ? status(401) : null;
    }

    /**
     * Finds the container's rejection of the request. Causes are searched only under a {@code MultipartException},
     * because elsewhere the same class may come from Jetty's HTTP client and describe a backend's response.
     */
    private static @Nullable Declared byContainer(List<Throwable> chain) {
        for (Throwable link : chain.get(0) instanceof MultipartException ? chain : chain.subList(0, 1)) {
            Optional<Method> getter =
                    REJECTION_STATUS.computeIfAbsent(link.getClass(), Declared::rejectionStatusGetter);
            if (getter.isPresent() && ReflectionUtils.invokeMethod(getter.get(), link) instanceof Integer status) {
                return status(status);
            }
        }
        return null;
    }

    private static Optional<Method> rejectionStatusGetter(Class<?> type) {
        Set<Class<?>> interfaces = ClassUtils.getAllInterfacesForClassAsSet(type);
        return CONTAINER_REJECTIONS.entrySet().stream()
                .filter(rejection -> Causes.isA(type, rejection.getKey())
                        || interfaces.stream().anyMatch(it -> it.getName().equals(rejection.getKey())))
                .findFirst()
                .map(rejection -> ReflectionUtils.findMethod(type, rejection.getValue()))
                .map(method -> ClassUtils.getInterfaceMethodIfPossible(method, type));
    }

    /** A malformed upload is the client's fault. A full disk, which has another root cause, is not. */
    private static boolean isMalformedUpload(List<Throwable> chain) {
        Throwable root = chain.get(chain.size() - 1);
        return chain.get(0) instanceof MultipartException
                && (root instanceof MultipartException
                        || root.getClass().getName().startsWith("org.apache.tomcat.util.http.fileupload."));
    }

    private static Declared of(ErrorResponse response) {
        Map<String, List<String>> headers = new LinkedHashMap<>();
        response.getHeaders().forEach(headers::put);
        return new Declared(response.getStatusCode().value(), headers, response, null);
    }

    /** Adds headers that were put on the response before {@code sendError}. */
    Declared with(Map<String, List<String>> sentHeaders) {
        Map<String, List<String>> all = new LinkedHashMap<>(sentHeaders);
        all.putAll(headers);
        return new Declared(status, all, response, reason);
    }

    /** Returns the text that the application wrote for the client, if any. */
    public @Nullable String detail() {
        String detail = response != null ? response.getBody().getDetail() : reason;
        return detail == null ? null : Text.cut(detail, Text.BODY_LIMIT);
    }
}
