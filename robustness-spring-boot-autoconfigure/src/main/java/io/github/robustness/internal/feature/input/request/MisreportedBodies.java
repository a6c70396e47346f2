package io.github.robustness.internal.feature.input.request;

import io.github.robustness.internal.engine.Causes;
import io.github.robustness.internal.feature.input.jackson.JacksonAdapters;
import io.github.robustness.internal.feature.input.library.SpringInternals;
import java.util.Arrays;
import java.util.List;
import org.springframework.http.converter.HttpMessageConversionException;

/** Recognizes two kinds of bad body that Jackson 2 (seen in 2.21 and 2.22) reports as bugs of the application. */
public final class MisreportedBodies {

    /** A shorter body cannot be nested deeply enough to overflow a stack. */
    private static final int MIN_DEEP_BODY_BYTES = 1000;

    /** How many frames are examined. The JVM cuts a long trace off, so its last frames are all in the recursion. */
    private static final int RECURSION_FRAMES = 200;

    private MisreportedBodies() {}

    /**
     * Whether a deep body overflowed the stack. With a recursive type, that can come before the parser's depth limit.
     */
    public static boolean isTooDeep(Throwable exception, HandlerRequest request) {
        if (!(exception instanceof StackOverflowError) || !request.expectsBody()) {
            return false;
        }
        long length = request.servlet().getContentLengthLong();
        return (length >= MIN_DEEP_BODY_BYTES || length < 0) && isRecursionInsideJackson(exception);
    }

    /** Any frame of the application rules it out, because that may be a deserializer that calls itself without end. */
    private static boolean isRecursionInsideJackson(Throwable overflow) {
        List<String> classes = Arrays.stream(Causes.framesOf(overflow))
                .map(StackTraceElement::getClassName)
                .toList();
        List<String> recursion = classes.subList(Math.max(0, classes.size() - RECURSION_FRAMES), classes.size());
        return recursion.stream()
                        .allMatch(name -> name.startsWith("com.fasterxml.") || name.startsWith("tools.jackson."))
                && recursion.stream().anyMatch(name -> name.contains(".deser."));
    }

    /**
     * Whether the body has a string where a Java array belongs. Jackson 2 says that the array's class has no creator.
     */
    public static boolean isStringForArray(Throwable exception, HandlerRequest request) {
        return exception.getClass() == HttpMessageConversionException.class
                && JacksonAdapters.isStringForArray(exception.getCause())
                && request.expectsBody()
                && SpringInternals.isFromReadingRequestBody(exception);
    }
}
