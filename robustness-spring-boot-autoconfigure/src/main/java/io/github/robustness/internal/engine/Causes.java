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

/**
 * Reads exceptions defensively. A cause chain may loop, and an overridden method such as {@code getMessage} may throw.
 */
public final class Causes {

    /** The most causes that any of our code reads from one chain. */
    public static final int LIMIT = 64;

    /** MVC's resolvers follow causes by recursion, so a chain of this depth could overflow the stack. */
    private static final int UNSAFE_DEPTH = 512;

    private Causes() {}

    /**
     * Removes wrappers such as {@code ServletException} and {@code CompletionException}, which say nothing of what went
     * wrong.
     */
    public static Throwable unwrap(Throwable thrown) {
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
                || (exception.getClass() == RuntimeException.class && isWrappedBySecurity(exception));
    }

    /**
     * Spring Security's {@code ExceptionTranslationFilter} (6.5 to 7.2) puts a plain {@code RuntimeException} around a
     * checked exception that a filter threw without declaring it, as Kotlin code can. Only the class that created the
     * wrapper tells it from an application's own.
     */
    private static boolean isWrappedBySecurity(Throwable exception) {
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

    /**
     * Whether code that simply follows {@code getCause()} would loop, overflow its stack or get an exception from it.
     */
    public static boolean hasUnsafeCauseChain(Throwable exception) {
        try {
            Throwable next = exception;
            for (int depth = 0; next != null && depth < UNSAFE_DEPTH; depth++) {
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
        String name = type.getSimpleName();
        return name.isEmpty() ? type.getSuperclass().getSimpleName() : name;
    }

    /** Whether an exception of the chain has this type. It is called for every failure, and so uses no stream. */
    public static boolean includes(List<Throwable> chain, Class<? extends Throwable> type) {
        for (Throwable link : chain) {
            if (type.isInstance(link)) {
                return true;
            }
        }
        return false;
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

    @SuppressWarnings("ReferenceEquality") // An exception may override equals.
    public static boolean isSame(@Nullable Throwable one, @Nullable Throwable other) {
        return one == other;
    }

    /**
     * Throws the exception unwrapped, even if it is checked. The return type lets a caller write {@code throw
     * rethrow(e)}.
     */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
