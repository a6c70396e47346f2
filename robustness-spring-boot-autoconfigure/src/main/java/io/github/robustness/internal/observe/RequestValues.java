package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.Causes;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Rewords the exceptions in which Spring or the container quotes what a request held, which may be a credential. */
final class RequestValues {

    private static final int MAX_ERRORS = 20;
    private static final Pattern MAP_KEY = Pattern.compile("\\[(?!\\d{1,4}]).*", Pattern.DOTALL);
    private static final Pattern PATH_PARAMETER = Pattern.compile(";[^/\\s]*");

    private static final Rewording MEDIA_TYPE = fixed("The media type is malformed or not supported");
    private static final Rewording PARAMETERS = fixed("The container rejected the request's parameters or body");
    private static final Rewording VERSION = fixed("The API version is malformed or not supported");
    private static final Rewording PATH =
            (exception, message) -> PATH_PARAMETER.matcher(message).replaceAll("");

    /** The keys are class names, because some of the libraries may be absent. */
    private static final Map<String, Rewording> REWORDINGS = Map.ofEntries(
            Map.entry("org.springframework.beans.TypeMismatchException", RequestValues::mismatch),
            Map.entry("org.springframework.validation.BindException", RequestValues::binding),
            Map.entry(
                    "org.springframework.web.bind.UnsatisfiedServletRequestParameterException",
                    RequestValues::conditions),
            Map.entry("org.springframework.http.converter.HttpMessageNotReadableException", RequestValues::body),
            Map.entry("org.springframework.beans.InvalidPropertyException", fixed("A property could not be bound")),
            Map.entry("org.springframework.web.multipart.MultipartException", fixed("The upload could not be read")),
            Map.entry("org.springframework.web.HttpMediaTypeException", MEDIA_TYPE),
            Map.entry("org.springframework.http.InvalidMediaTypeException", MEDIA_TYPE),
            Map.entry("org.springframework.util.InvalidMimeTypeException", MEDIA_TYPE),
            Map.entry("org.springframework.web.server.UnsupportedMediaTypeStatusException", MEDIA_TYPE),
            Map.entry("org.springframework.web.accept.InvalidApiVersionException", VERSION),
            Map.entry("org.springframework.web.servlet.NoHandlerFoundException", PATH),
            Map.entry("org.springframework.web.servlet.resource.NoResourceFoundException", PATH),
            Map.entry(
                    "org.springframework.security.web.firewall.RequestRejectedException",
                    (exception, message) -> message.replaceAll("(?s)\".*", "…")),
            Map.entry("org.apache.tomcat.util.http.InvalidParameterException", PARAMETERS),
            Map.entry("org.eclipse.jetty.http.BadMessageException", PARAMETERS),
            Map.entry("org.eclipse.jetty.http.HttpException$IllegalArgumentException", PARAMETERS),
            Map.entry("org.eclipse.jetty.http.HttpException$IllegalStateException", PARAMETERS));

    /** A ClassValue would not do: on a JDK or container class, its value would keep a reloaded WAR in memory. */
    private static final Map<Class<?>, Optional<Rewording>> BY_CLASS = new ConcurrentReferenceHashMap<>();

    private RequestValues() {}

    /** Only Spring's own subclasses inherit a rewording. An application's subclass has the application's message. */
    private static Optional<Rewording> rewordingOf(Class<?> type) {
        Rewording rewording = REWORDINGS.get(type.getName());
        for (Class<?> next = type;
                rewording == null && next != null && next.getName().startsWith("org.springframework.");
                next = next.getSuperclass()) {
            rewording = REWORDINGS.get(next.getName());
        }
        return Optional.ofNullable(rewording);
    }

    /** Returns the message without the request's values, or null if this kind of exception does not quote any. */
    static @Nullable String reword(Throwable exception, @Nullable String message) {
        Rewording rewording = BY_CLASS.computeIfAbsent(exception.getClass(), RequestValues::rewordingOf)
                .orElse(null);
        return rewording == null ? null : rewording.of(exception, message == null ? "" : message);
    }

    /** Whether the exception's causes are about a backend's reply or a bean's definition, and so not the request. */
    static boolean isAboutSomethingElse(Throwable exception) {
        return Causes.isA(exception.getClass(), "org.springframework.web.client.RestClientException")
                || Causes.isA(exception.getClass(), "org.springframework.beans.factory.BeanCreationException");
    }

    private static Rewording fixed(String text) {
        return (exception, message) -> text;
    }

    private static String mismatch(Throwable exception, String message) {
        Class<?> type = ((TypeMismatchException) exception).getRequiredType();
        return (exception instanceof MethodArgumentTypeMismatchException it ? "'" + it.getName() + "'" : "A value")
                + " could not be converted" + (type == null ? "" : " to " + type.getTypeName());
    }

    private static String binding(Throwable exception, String message) {
        BindException errors = (BindException) exception;
        return errors.getAllErrors().stream()
                .limit(MAX_ERRORS)
                .map(error -> fieldOf(error) + " (" + error.getCode() + ")")
                .collect(Collectors.joining(", ", "'" + errors.getObjectName() + "' is not valid: ", ""));
    }

    /** Returns the field's path without map keys, because the client chooses those. */
    private static String fieldOf(ObjectError error) {
        return error instanceof FieldError it ? MAP_KEY.matcher(it.getField()).replaceFirst("[…]") : "as a whole";
    }

    private static String conditions(Throwable exception, String message) {
        return ((UnsatisfiedServletRequestParameterException) exception)
                .getParamConditionGroups().stream()
                        .map(Arrays::toString)
                        .collect(Collectors.joining(" or ", "The parameter conditions ", " are not met"));
    }

    private static String body(Throwable exception, String message) {
        // Spring 6.2 to 7.1 tell a missing body only by this text. If it changes, the line just says less.
        return message.startsWith("Required request body is missing") ? message : "The body could not be read";
    }

    private interface Rewording {
        String of(Throwable exception, String message);
    }
}
