package io.github.robustness.internal.feature.input.library;

import io.github.robustness.internal.engine.Causes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageNotReadableException;

/**
 * Everything that this feature relies on and that Spring does not promise: which class throws an exception, and the
 * names of private fields. Each entry names the versions in which it was seen, and the test that fails if it changes.
 */
public final class SpringInternals {

    /** The package of Spring 7's API versioning. Spring 6 has none of its versioning classes. */
    public static final String VERSIONING = "org.springframework.web.accept.";

    /** The classes whose private fields are read below. */
    static final List<String> REFLECTED_CLASSES = List.of(
            VERSIONING + "DefaultApiVersionStrategy",
            VERSIONING + "HeaderApiVersionResolver",
            VERSIONING + "QueryApiVersionResolver");

    private static final String MVC = "org.springframework.web.servlet.mvc.method.annotation.";

    private SpringInternals() {}

    /**
     * Whether MVC threw this because a required body is absent. It has no exception class for that. Seen in 6.2 and
     * 7.1; {@code BodyTest.theBodyMayBeDeclaredInAnyWay}.
     */
    public static boolean isMissingBody(HttpMessageNotReadableException exception) {
        StackTraceElement[] frames = Causes.framesOf(exception);
        return exception.getCause() == null
                && frames.length > 0
                && frames[0].getClassName().equals(MVC + "RequestResponseBodyMethodProcessor");
    }

    /**
     * Whether the exception was thrown while MVC read the request's body, and not while a client read a response. Seen
     * in 6.2 and 7.1; {@code BodyTest.aWrongValueIsFoundAtAnyDepth}.
     */
    public static boolean isFromReadingRequestBody(Throwable exception) {
        return hasFrameOf(exception, MVC + "AbstractMessageConverterMethodArgumentResolver");
    }

    private static boolean hasFrameOf(Throwable exception, String className) {
        return Arrays.stream(Causes.framesOf(exception))
                .anyMatch(frame -> frame.getClassName().equals(className));
    }

    /** The resolvers of a {@code DefaultApiVersionStrategy}. Seen in 7.1; {@code ApiVersionTest}. */
    public static List<?> versionResolversOf(@Nullable Object strategy) {
        return Fields.read(strategy, "versionResolvers") instanceof List<?> resolvers ? resolvers : List.of();
    }

    /** The header that a {@code HeaderApiVersionResolver} reads, or else null. Seen in 7.1; {@code ApiVersionTest}. */
    public static @Nullable String versionHeaderOf(Object resolver) {
        return Fields.read(resolver, "headerName") instanceof String name ? name : null;
    }

    /** The parameter that a {@code QueryApiVersionResolver} reads, or else null. Seen in 7.1; {@code ApiVersionTest}. */
    public static @Nullable String versionParameterOf(Object resolver) {
        return Fields.read(resolver, "queryParamName") instanceof String name ? name : null;
    }
}
