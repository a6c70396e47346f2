package io.github.robustness.internal.feature.input.library;

import io.github.robustness.internal.engine.Causes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.DataBinder;
import org.springframework.web.method.annotation.HandlerMethodValidator;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;

/**
 * Everything that this feature relies on and that Spring does not promise: which class throws an exception, and the
 * names of private fields. Each entry names the versions in which it was seen, and the test that fails if it changes.
 */
public final class SpringInternals {

    /** The package of Spring 7's API versioning. Spring 6 has none of its versioning classes. */
    public static final String VERSIONING = "org.springframework.web.accept.";

    private static final String INVALID_PATH_EXCEPTION = "org.springframework.beans.InvalidPropertyPathException";

    /** The classes whose private fields are read below. */
    static final List<String> REFLECTED_CLASSES = List.of(
            INVALID_PATH_EXCEPTION,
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

    /** Whether the exception was thrown while MVC filled a form object. Seen in 6.2 and 7.1; {@code FormsTest}. */
    public static boolean isFromBindingFormObject(Throwable exception) {
        return hasFrameOf(exception, ModelAttributeMethodProcessor.class.getName());
    }

    /** Whether the binder's own code threw, and no code that it called. Seen in 6.2 and 7.1; {@code FormsTest}. */
    public static boolean isThrownByBinderItself(Throwable exception) {
        return Arrays.stream(Causes.framesOf(exception))
                .map(StackTraceElement::getClassName)
                .dropWhile(name -> name.startsWith("java.") || name.startsWith("jdk."))
                .limit(1)
                .anyMatch(name -> name.equals(DataBinder.class.getName())
                        || name.equals("org.springframework.beans.AbstractNestablePropertyAccessor"));
    }

    /**
     * Returns the path of a violation in a handler's argument that Spring failed to report, and otherwise null. {@code
     * SpringValidatorAdapter} writes the path as text and parses it again, which fails in 7.1 if a map's key has a
     * bracket. {@code FormsTest} shows it.
     */
    public static @Nullable String unreadableViolationPath(Throwable exception) {
        boolean isUnreadablePath = exception.getClass().getName().equals(INVALID_PATH_EXCEPTION)
                && hasFrameOf(exception, "org.springframework.validation.beanvalidation.SpringValidatorAdapter")
                && isFromValidatingArguments(exception);
        return isUnreadablePath && Fields.read(exception, "propertyPath") instanceof String path ? path : null;
    }

    /** MVC validates an argument while it resolves it, or else all arguments together just before the call. */
    private static boolean isFromValidatingArguments(Throwable exception) {
        return hasFrameOf(exception, HandlerMethodArgumentResolverComposite.class.getName())
                || Arrays.stream(Causes.framesOf(exception))
                        .anyMatch(frame -> frame.getClassName().equals(HandlerMethodValidator.class.getName())
                                && frame.getMethodName().equals("applyArgumentValidation")); // A public method.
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

    /**
     * The parameter that a {@code QueryApiVersionResolver} reads, or else null. Seen in 7.1; {@code ApiVersionTest}.
     */
    public static @Nullable String versionParameterOf(Object resolver) {
        return Fields.read(resolver, "queryParamName") instanceof String name ? name : null;
    }
}
