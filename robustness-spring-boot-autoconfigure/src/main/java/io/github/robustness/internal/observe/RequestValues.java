package io.github.robustness.internal.observe;

import io.github.robustness.internal.engine.Causes;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.UnsatisfiedServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Rewords the exceptions in which Spring or the container quotes what a request held, which may be a credential. */
final class RequestValues {

    private static final int ERRORS = 20;
    private static final Pattern MAP_KEY = Pattern.compile("\\[(?!\\d{1,4}]).*", Pattern.DOTALL);
    private static final Pattern PATH_PARAMETER = Pattern.compile(";[^/\\s]*");

    private static final Wording MEDIA_TYPE = fixed("The media type is malformed or not supported");
    private static final Wording PARAMETERS = fixed("The container rejected the request's parameters or body");
    private static final Wording VERSION = fixed("The API version is malformed or not supported");
    private static final Wording PATH =
            (exception, message) -> PATH_PARAMETER.matcher(message).replaceAll("");

    /** By class name, since some belong to libraries that may be absent. Spring's own subclasses are included. */
    private static final Map<String, Wording> WORDINGS = Map.ofEntries(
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

    private static final ClassValue<Optional<Wording>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Wording> computeValue(Class<?> type) {
            // An application's subclass has the application's message.
            Wording wording = WORDINGS.get(type.getName());
            for (Class<?> next = type;
                    wording == null && next != null && next.getName().startsWith("org.springframework.");
                    next = next.getSuperclass()) {
                wording = WORDINGS.get(next.getName());
            }
            return Optional.ofNullable(wording);
        }
    };

    private RequestValues() {}

    /** The message without the request's values, or null if this is no exception that quotes them. */
    static @Nullable String reword(Throwable exception, @Nullable String message) {
        Wording wording = BY_CLASS.get(exception.getClass()).orElse(null);
        return wording == null ? null : wording.of(exception, message == null ? "" : message);
    }

    /** Whether the exception's causes are about a backend's reply or a bean's definition, and so not the request. */
    static boolean isAboutSomethingElse(Throwable exception) {
        return Causes.isA(exception.getClass(), "org.springframework.web.client.RestClientException")
                || Causes.isA(exception.getClass(), "org.springframework.beans.factory.BeanCreationException");
    }

    private static Wording fixed(String text) {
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
                .limit(ERRORS)
                .map(error -> fieldOf(error) + " (" + error.getCode() + ")")
                .collect(Collectors.joining(", ", "'" + errors.getObjectName() + "' is not valid: ", ""));
    }

    /** A map's key is the client's text too. */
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
        return message.startsWith("Required request body is missing") ? message : "The body could not be read";
    }

    private interface Wording {
        String of(Throwable exception, String message);
    }
}
