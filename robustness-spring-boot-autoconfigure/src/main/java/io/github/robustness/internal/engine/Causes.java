package io.github.robustness.internal.engine;

import jakarta.servlet.ServletException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Reads exceptions without trusting them: a chain may loop, and any method may throw. */
public final class Causes {

    /** How far down a cause chain anything looks. */
    public static final int LIMIT = 64;

    /** Deeper than this, the recursion in MVC's resolvers is a danger to the stack. */
    private static final int ENDLESS = 512;

    private Causes() {}

    /** Removes the wrappers that say how an exception travelled and not what went wrong. */
    public static Throwable peel(Throwable thrown) {
        Throwable exception = thrown;
        for (int depth = 1; depth < LIMIT && isWrapper(exception); depth++) {
            Throwable cause = causeOf(exception);
            if (cause == null) {
                break;
            }
            exception = cause;
        }
        return exception;
    }

    private static boolean isWrapper(Throwable exception) {
        return exception.getClass() == ServletException.class
                || exception instanceof CompletionException
                || exception instanceof ExecutionException
                || exception instanceof UndeclaredThrowableException
                || exception instanceof InvocationTargetException
                || (exception.getClass() == RuntimeException.class && isSecuritysWrapper(exception));
    }

    /** Security wraps a checked exception that a filter threw undeclared, as Kotlin can, unless Tomcat did first. */
    private static boolean isSecuritysWrapper(Throwable exception) {
        StackTraceElement[] frames =
                exception.getCause() == null ? new StackTraceElement[0] : exception.getStackTrace();
        return frames.length > 0
                && frames[0]
                        .getClassName()
                        .equals("org.springframework.security.web.access.ExceptionTranslationFilter");
    }

    /** Returns the exception and its causes, outermost first, each once. */
    public static List<Throwable> chain(Throwable exception) {
        List<Throwable> chain = new ArrayList<>(2);
        for (Throwable next = exception; next != null && chain.size() < LIMIT; next = causeOf(next)) {
            for (Throwable seen : chain) {
                if (isSame(seen, next)) {
                    return chain;
                }
            }
            chain.add(next);
        }
        return chain;
    }

    /** Whether code that simply follows {@code getCause()} would loop, overflow its stack or be thrown at. */
    public static boolean hasUnsafeCauseChain(Throwable exception) {
        try {
            Throwable next = exception;
            for (int depth = 0; next != null && depth < ENDLESS; depth++) {
                next = next.getCause();
            }
            return next != null;
        } catch (Throwable e) {
            return true;
        }
    }

    public static @Nullable Throwable causeOf(Throwable exception) {
        try {
            return exception.getCause();
        } catch (Throwable e) {
            return null;
        }
    }

    public static @Nullable String messageOf(Throwable exception) {
        try {
            return exception.getMessage();
        } catch (Throwable e) {
            return null;
        }
    }

    public static StackTraceElement[] framesOf(Throwable exception) {
        try {
            return Objects.requireNonNull(exception.getStackTrace());
        } catch (Throwable e) {
            return new StackTraceElement[0];
        }
    }

    /** The simple class name; for an anonymous class, that of the class it extends. */
    public static String nameOf(Throwable exception) {
        Class<?> type = exception.getClass();
        return (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    }

    /** Whether the type extends the class of this name, which need not be on the class path. */
    public static boolean isA(Class<?> type, String className) {
        for (Class<?> next = type; next != null; next = next.getSuperclass()) {
            if (next.getName().equals(className)) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // An exception's own equals could say anything.
    public static boolean isSame(@Nullable Throwable one, @Nullable Throwable other) {
        return one == other;
    }

    /** Throws the very object, checked or not. Its return type lets a caller end a branch with it. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
