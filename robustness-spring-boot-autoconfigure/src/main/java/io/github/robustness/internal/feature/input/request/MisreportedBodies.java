package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.Causes;
import java.util.Arrays;
import java.util.List;
import org.springframework.http.converter.HttpMessageConversionException;

/** Two ways in which a caller's bad body leaves JacksonAdapter 2 looking like a bug of the application's. */
public final class MisreportedBodies {
    /** No shorter body can be nested deeply enough to use up a stack. */
    private static final int DEEP_BYTES = 1000;

    /** A recursion fills this many of a trace's outermost frames with its own. */
    private static final int FRAMES = 200;

    private static final String BODY_READER = "AbstractMessageConverterMethodArgumentResolver";

    private MisreportedBodies() {}

    /** A type that holds itself can use up the stack before the parser's own limit on depth is reached. */
    public static boolean isTooDeep(Throwable exception, HandlerRequest request) {
        if (!(exception instanceof StackOverflowError) || !request.expectsBody()) {
            return false;
        }
        long length = request.servlet().getContentLengthLong();
        List<String> classes = Arrays.stream(Causes.framesOf(exception))
                .map(StackTraceElement::getClassName)
                .toList();
        List<String> recursion = classes.subList(Math.max(0, classes.size() - FRAMES), classes.size());
        // A frame of the application's among them may be a deserializer that calls itself without end.
        return (length >= DEEP_BYTES || length < 0)
                && recursion.stream()
                        .allMatch(name -> name.startsWith("com.fasterxml.") || name.startsWith("tools.jackson."))
                && recursion.stream().anyMatch(name -> name.contains(".deser."));
    }

    /** Given a string in place of a Java array, it reports that the array's class has no creator. */
    public static boolean isStringForArray(Throwable exception, HandlerRequest request) {
        return exception.getClass() == HttpMessageConversionException.class
                && String.valueOf(exception.getMessage()).startsWith("Type definition error: [array type")
                && exception.getCause() != null
                && String.valueOf(exception.getCause().getMessage()).contains("from String value")
                && request.expectsBody()
                && Arrays.stream(exception.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().endsWith(BODY_READER));
    }
}
