package io.github.robustness.internal.exchange;

import java.lang.reflect.Field;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The private names in Spring MVC that shields depend on. A test fails for each if Spring changes it. */
public final class SpringMvcInternals {
    private SpringMvcInternals() {}

    /**
     * Whether the {@code sendError} call in progress sends the reason of a method's {@code @ResponseStatus}, which was
     * written for clients. Any other message may be internal, and only the caller tells the two apart: it is {@code
     * ServletInvocableHandlerMethod.setResponseStatus} in Spring 6.2 to 7.1. If that changes, replies lose the reason.
     * {@code DeclaredErrorsTest} checks it.
     */
    static boolean isSendingResponseStatusReason() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getMethodName)
                        .dropWhile(method -> !method.equals("sendError"))
                        .dropWhile("sendError"::equals)
                        .limit(1)
                        .anyMatch("setResponseStatus"::equals));
    }

    /**
     * Whether an {@code AbstractHandlerExceptionResolver} logs its warnings under a category other than its class's name.
     * It has no getter for that. In Spring 6.2 to 7.1 the log is in the field {@code warnLogger}. Commons Logging, which
     * Spring 7 uses, gives out one log per category; the logs of Spring 6's {@code spring-jcl} have a field {@code name}.
     * {@code DefaultResolverTest} checks it.
     */
    public static boolean hasOwnWarnLogCategory(Object resolver) {
        String stock = resolver.getClass().getName();
        Object log = field(resolver, "warnLogger");
        return log != null && !log.equals(LogFactory.getLog(stock)) && !stock.equals(field(log, "name"));
    }

    private static @Nullable Object field(Object target, String name) {
        Field field = ReflectionUtils.findField(target.getClass(), name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, target) : null;
    }
}
